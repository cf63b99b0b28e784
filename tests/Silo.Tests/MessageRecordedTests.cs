using System.Reflection;
using StopeGrid.Fixtures;
using StopeGrid.Grains.Jobs;
using StopeGrid.Jobs;

namespace StopeGrid.Silo.Tests;

/// <summary>
/// Holds Orleans' messages to what is recorded: each alias, with the numbers and types of its fields and the aliases
/// and parameter types of its calls. No name of a StopeGrid type or member is recorded. See <see cref="Recording"/>.
/// </summary>
public class MessageRecordedTests
{
    private static readonly Assembly[] Assemblies =
    [
        typeof(IJobService).Assembly,
        typeof(IJobStore).Assembly,
        typeof(ClusterSilo).Assembly,
    ];

    [Fact]
    public void Every_message_keeps_its_alias_and_its_fields_their_numbers()
    {
        var messages = Assemblies.SelectMany(assembly => assembly.GetTypes()).Where(IsMessage);

        Recording.Compare("messages.txt", messages.Select(Describe));
    }

    private static bool IsMessage(Type type) =>
        AliasOf(type) is not null || type.IsDefined(typeof(GenerateSerializerAttribute), inherit: false);

    private static string? AliasOf(MemberInfo member) =>
        member.GetCustomAttribute<AliasAttribute>(inherit: false)?.Alias;

    private static string Describe(Type message)
    {
        var members = message.GetMembers().Select(DescribeMember).OfType<string>().Order(StringComparer.Ordinal);
        return $"{AliasOf(message)}: {string.Join(' ', members)}".TrimEnd();
    }

    /// <summary>Null for a member that is not part of a message.</summary>
    private static string? DescribeMember(MemberInfo member)
    {
        if (member is PropertyInfo field && field.GetCustomAttribute<IdAttribute>() is { } id)
            return $"{id.Id}={DescribeType(field.PropertyType)}";
        if (member is MethodInfo call && AliasOf(call) is { } alias)
            return $"{alias}({DescribeTypes(call.GetParameters().Select(parameter => parameter.ParameterType))})";
        return null;
    }

    /// <summary>StopeGrid's own types are given by alias, and those of .NET and Orleans by name.</summary>
    private static string DescribeType(Type type)
    {
        if (type.IsEnum)
            return "enum";
        if (type.IsArray)
            return $"{DescribeType(type.GetElementType()!)}[]";
        if (type.IsGenericType)
            return $"{type.Name.Split('`')[0]}<{DescribeTypes(type.GenericTypeArguments)}>";
        var isOwnType = type.Namespace!.StartsWith("StopeGrid", StringComparison.Ordinal);
        return isOwnType ? AliasOf(type) ?? "unaliased" : type.Name;
    }

    private static string DescribeTypes(IEnumerable<Type> types) => string.Join(',', types.Select(DescribeType));
}
