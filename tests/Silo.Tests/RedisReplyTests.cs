using StopeGrid.Hosting.Redis;

namespace StopeGrid.Silo.Tests;

public class RedisReplyTests
{
    [Theory]
    [InlineData("LOADING Redis is loading the dataset in memory")]
    [InlineData("BUSY Redis is busy running a script. You can only call SCRIPT KILL or SHUTDOWN NOSAVE.")]
    public void A_reply_about_a_transient_state_is_not_a_refusal(string reply) =>
        Assert.Null(RedisRefusal.FromReply(reply));
}
