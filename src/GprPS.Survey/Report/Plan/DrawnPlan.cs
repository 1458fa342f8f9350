using GprPS.Rendering;

namespace GprPS.Survey.Report;

/// <summary>A plan with its one layout, which the page and the PDF both draw.</summary>
internal sealed class DrawnPlan(GroundPlan plan, GprUnit unit) : IBlock
{
    private const int MostFoldersNamed = 3;

    public GroundPlan Plan => plan;

    public PlanPicture Picture { get; } = new(
        new(
            plan.Up,
            [.. plan.Tracks.Select(track => new PlanPath(track.Line.Name, track.Points))],
            [.. plan.Targets.Select(placed => new PlanDot(placed.X, placed.Y, placed.Target.Depth))],
            plan.Pipes),
        unit);

    /// <summary>Which folders it shows, and how they were placed.</summary>
    public string Title
    {
        get
        {
            string[] folders = [.. plan.Tracks.Select(track => track.Line.Folder).Distinct()
                .Select(folder => folder.Length > 0 ? folder.TrimEnd('/') : "The survey's own folder")];
            string more = folders.Length > MostFoldersNamed
                ? InvariantText.Of($" and {folders.Length - MostFoldersNamed} more")
                : "";
            string way = plan.Up switch
            {
                PlanUp.North => "by GPS",
                PlanUp.Y => plan.RowSpacing is null ? "by X and Y" : "by line spacing",
                _ => "not placed",
            };
            return $"{string.Join(", ", folders.Take(MostFoldersNamed))}{more}: {way}";
        }
    }

    /// <summary>What ties it to the ground, and what it leaves out.</summary>
    public string Caption
    {
        get
        {
            var (along, first) = (LengthUnit.Along(unit), plan.Tracks[0]);
            string Print(double metres) =>
                InvariantText.Of($"{Math.Round(along.From(metres), 3) + 0.0:0.###} {along.Symbol}");
            string basis = plan switch
            {
                { Up: PlanUp.Unknown } =>
                    "Nothing says where these lines lie, so they stand in the order of their names. "
                    + "For a true plan, give LineSpacing, or their ends in a line table.",
                { Origin: var (latitude, longitude) } => InvariantText.Of(
                    $"Placed by GPS. {first.Line.Title} starts at latitude {latitude:F6}, longitude {longitude:F6}."),
                _ => (plan.RowSpacing is { } spacing ? $"Laid out in rows {Print(spacing)} apart. " : "")
                    + $"{first.Line.Title} starts at X = {Print(first.Points[0].X)}, Y = {Print(first.Points[0].Y)}.",
            };
            return Picture.Dots.Sum(band => band.Centres.Length) < plan.Targets.Count
                ? basis + " Where targets lie too close to draw, the shallowest is shown."
                : basis;
        }
    }

    public void Write(HtmlWriter html)
    {
        html.Write($"<figure class=\"plan\" data-plan=\"{plan.Name}\">");
        new PlanSvg(html, Picture).Write($"Plan. {Title}", [.. plan.Tracks.Select(track => track.Line)]);
        html.Write($"<div class=\"tools\">");
        html.Write($"<button type=\"button\" data-zoom=\"2\" aria-label=\"Zoom the plan in\">+</button>");
        html.Write($"<button type=\"button\" data-zoom=\"0.5\" aria-label=\"Zoom the plan out\">−</button>");
        html.Write($"<button type=\"button\" data-zoom=\"0\">Whole plan</button><span role=\"status\"></span></div>");
        html.Write($"<figcaption>{Caption}</figcaption></figure>\n");
    }

    public void Print(PdfFlow pdf)
    {
        pdf.Add(PlanSheet.Draw(Picture));
        pdf.Write(Caption, PdfStyle.Small);
    }
}
