namespace LightLinkedList.Tests;

/// <summary>A process that goes wrong must fail its test, and say why.</summary>
internal sealed class ChildProcessTests
{
    [Test]
    public void An_exit_code_fails_the_test() =>
        Should.Throw<InvalidOperationException>(new ChildProcess(Exit, 3).Run).Message.ShouldContain("code 3");

    [Test]
    public void Error_output_fails_the_test_and_is_shown() =>
        Should.Throw<InvalidOperationException>(new ChildProcess(Complain).Run).Message.ShouldContain("a complaint");

    [Test]
    public void A_process_that_hangs_is_ended() =>
        Should.Throw<TimeoutException>(new ChildProcess(Hang) { Deadline = TimeSpan.FromMilliseconds(200) }.Run).Message.ShouldContain(nameof(Hang));

    private static void Exit(int code) => Environment.Exit(code);

    private static void Complain() => Console.Error.Write("a complaint");

    private static void Hang() => Thread.Sleep(Timeout.Infinite);
}
