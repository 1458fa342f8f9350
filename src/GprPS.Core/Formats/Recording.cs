using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>One channel while a reader puts it together from a file and its companions.</summary>
internal sealed class Recording(ChannelHeader header, float[] samples)
{
    public ChannelHeader Header { get; set; } = header;

    /// <summary>The instrument's own distances along the line.</summary>
    public double[]? Positions { get; set; } = header.EvenPositions();

    public double[]? Latitudes { get; set; }

    public double[]? Longitudes { get; set; }

    /// <summary>With <see cref="Y"/>, the place in the site's own plane, in m.</summary>
    public double[]? X { get; set; }

    public double[]? Y { get; set; }

    public PlaneSource PlaneSource { get; set; }

    public double[]? Elevations { get; set; }

    public bool[]? Marks { get; set; }

    public bool[]? Fixes { get; set; }

    /// <inheritdoc cref="ProfileHeader.GpsGrade"/>
    public GpsGrade? GpsGrade { get; set; }

    /// <summary>False when the GPS log covers too little of the line to give its distances.</summary>
    public bool CanPaceByGps { get; set; } = true;

    /// <inheritdoc cref="ProfileHeader.UndecidedStop"/>
    public int? UndecidedStop { get; set; }

    public GpsClock? GpsClock { get; set; }

    public GprProfile ToProfile(ChannelName name, string? sourcePath)
    {
        var table = TraceTable.Numbered(Header.TraceCount) with
        {
            Latitudes = Latitudes,
            Longitudes = Longitudes,
            X = X,
            Y = Y,
            Elevations = Elevations,
            Marks = Marks is not null && Array.IndexOf(Marks, true) >= 0 ? Marks : null,
            Fixes = Fixes,
        };

        // A wheel measures distance better than GPS does.
        table = table with { Positions = Positions ?? (CanPaceByGps ? GpsTrack.Of(table)?.Positions() : null) };
        var described = new ProfileHeader
        {
            Name = name.Name,
            Line = name.Line,
            Channel = name.Channel,
            IsSideBySide = Header.IsSideBySide,
            ArrayOffset = Header.ArrayOffset,
            SourcePath = sourcePath,
            Domain = Header.Domain,
            AntennaName = Header.AntennaName,
            AntennaMHz = Header.AntennaMHz,
            AntennaSeparation = Header.AntennaSeparation,
            Permittivity = Header.Permittivity,
            Recorded = Header.Recorded,
            TracesPerSecond = Positions is null ? Header.TracesPerSecond : null,
            PositionSource = Positions is not null ? PositionSource.Instrument
                : table.Positions is not null ? PositionSource.Gps
                : PositionSource.None,
            PlaneSource = PlaneSource,
            GpsGrade = GpsGrade,
            GpsClock = GpsClock,
            UndecidedStop = UndecidedStop,
            FullScale = Header.FullScale,
            IsSounding = Header.IsSounding,
            IsStoredBackward = Header.IsStoredBackward,
            HeaderStart = Header.SoundingStart ?? Header.StartPosition,
            SoundingOrigin = table.Positions?[0] + Header.OriginFromFirst,
            TimeZeroOffset = Header.TimeZeroOffset,
            TimeZero = Header.TimeZero,
            WaveletDelay = Header.WaveletDelay,
            DirectWaveTime = Header.DirectWaveTime,
            IsSurfaceGiven = Header.IsSurfaceGiven,
            IsZeroOffset = Header.IsZeroOffset,
            IsMigrated = Header.IsMigrated,
        };
        return new GprProfile(
            described, new Sampling(Header.SampleStart, Header.SampleInterval, Header.SampleCount), table, samples,
            Provenance.Empty);
    }
}
