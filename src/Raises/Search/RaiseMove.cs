namespace StopeGrid.Raises.Search;

/// <summary>The kinds of move that the <see cref="RaiseAnnealer"/> proposes.</summary>
internal enum RaiseMove
{
    /// <summary>Adds a raise anywhere in the ore.</summary>
    Insert,

    Remove,

    /// <summary>Removes a raise, and adds one anywhere in the ore.</summary>
    Relocate,

    /// <summary>Replaces a raise by two, on opposite sides of it.</summary>
    Split,

    /// <summary>Replaces two neighbours by one raise between them.</summary>
    Merge,

    /// <summary>Changes a raise's lean, roof or floor.</summary>
    Reshape,

    /// <summary>Changes a raise's weight in the power diagram, which moves all of its pillars.</summary>
    Reweight,

    /// <summary>Moves a raise a short way in plan.</summary>
    Shift,

    ShiftAndReweight,
}
