namespace LightLinkedList.Tests;

internal sealed class StrongNameTests
{
    // .NET Framework and Unity would refuse to run a program that was built against any other.
    [Test]
    public void The_strong_name_is_the_released_one() =>
        typeof(Lill).Assembly.FullName.ShouldBe("Lill, Version=1.2.0.0, Culture=neutral, PublicKeyToken=bb3ead8376d7b735");
}
