namespace StopeGrid.Layouts.Checks;

/// <summary>
/// The rules that a layout is checked against, which docs/checking.md defines. <c>verify</c> prints these names in
/// snake case, so renaming one changes its output.
/// </summary>
internal enum Rule
{
    Closure,
    OneShell,
    DegenerateFace,
    SelfCrossing,
    Raise,
    GivenRaise,
    Lean,
    Height,
    Radius,
    Core,
    Thin,
    Footwall,
    Hangingwall,
    Convexity,
    RingConvexity,
    Funnel,
    Level,
    Pillar,
    Zone,
    Cover,
    Grade,
    Waste,
    Tonnes,
    Stability,
    Drift,
    Reported,
}
