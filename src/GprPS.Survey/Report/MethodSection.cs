namespace GprPS.Survey.Report;

/// <summary>How the results were obtained and what they do not show, for a reader who was not there.</summary>
internal sealed class MethodSection : IReportSection
{
    public void Write(ReportContext context, Document document)
    {
        List<Text> points =
        [
            "An antenna was moved along each line. It sends radio pulses into the ground, and times the echoes from "
                + "wherever the material changes. A depth is half that time, times the velocity of the pulse.",
            "Radar sees only what lies under a line, and only as deep as its signal reaches. Clay, salt, water and "
                + "dense steel can hide all that is below them. It does not tell what a thing is.",
            .. document.Limits,
            "A program made this report. The steps stand with each line. A figure's depth scale says what velocity it "
                + "rests on, and whether that was assumed.",
        ];
        if (context.Unit == GprUnit.Imperial)
        {
            points.Add("Notices, the steps of each line and the CSV files give lengths in metres: 1 m is 3.281 ft.");
        }

        document.Section("method", "Method and limits");
        document.Add(new Bullets(points));
    }
}
