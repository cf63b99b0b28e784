using Riok.Mapperly.Abstractions;

// Mapperly generates the mappers' partial methods. It fails the build where a public property or an enum value on
// either side has no counterpart, so nothing can be added to the domain and silently left out of a job.
[assembly: MapperDefaults(
    EnumMappingStrategy = EnumMappingStrategy.ByName,
    IncludedMembers = MemberVisibility.Public | MemberVisibility.Accessible,
    RequiredMappingStrategy = RequiredMappingStrategy.Both,
    RequiredEnumMappingStrategy = RequiredMappingStrategy.Both
)]
