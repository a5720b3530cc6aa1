#:project ../Lill
#:package MonoGame.Framework.DesktopGL
#:property PublishAot=false

// Three hives of pooled drones gather pollen, and a wasp stuns those that it meets. No class below has a base type or a
// field from Lill. Run it with: dotnet run -c Release samples/Swarm.cs [-- --frames N --screenshot FILE]

using System.Diagnostics;
using LightLinkedList;
using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;

int frames = 0;
string? screenshot = null;
for (int i = 0; i < args.Length; i += 2)
{
    if (args[i..] is ["--frames", var count, ..] && int.TryParse(count, out frames) && frames > 0) continue;
    if (args[i..] is ["--screenshot", var path, ..] && Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(screenshot = path)))) continue;

    Console.Error.WriteLine("Usage: Swarm [--frames N] [--screenshot FILE], where N is at least 1 and FILE's folder exists.");
    return 2;
}

using var game = new SwarmGame(frames == 0 && screenshot is not null ? 600 : frames, screenshot);
game.Run();
return 0;

sealed class Entity(Color colour, float size)
{
    public Vector2 Position, Velocity, Home;
    public Color Colour { get; } = colour;
    public float Size { get; } = size;
    public int Timer { get; set; }
}

/// <summary>Behaviours keep their state in the entity, so one instance can be in every entity's list at once.</summary>
sealed record Behaviour(int Priority, Action<World, Entity> Update);

sealed class World
{
    public const int Width = 1280, Height = 720, Drones = 2400, Grains = 1600;

    private static readonly Color[] HiveColours = [new(40, 200, 255), new(255, 70, 170), new(110, 255, 110)];

    // A behaviour edits the list that is being walked: it removes itself, or one whose turn has not come yet.
    private static readonly Behaviour Stunned = new(0, static (world, drone) => world.Tumble(drone));
    private static readonly Behaviour Dodge = new(1, static (world, drone) => world.MeetWasp(drone));
    private static readonly Behaviour Forage = new(2, static (world, drone) => world.SeekPollen(drone));
    private static readonly Behaviour Deliver = new(2, static (world, drone) => world.FlyHome(drone));
    private static readonly Behaviour Fade = new(2, static (world, grain) => world.Wither(grain));
    private static readonly Behaviour Move = new(9, static (world, entity) => world.Advance(entity));

    private readonly LillKey<Behaviour> _behaviours = new();
    private readonly LillExclusiveKey<Entity> _cargo = new(allowCycles: false);
    private readonly LillList<Entity> _live = [], _pool = [];
    private readonly Entity _wasp = new(new Color(255, 90, 40), 46), _flower = new(new Color(255, 200, 60), 120);
    private readonly Random _random = new(7);
    private float _time;

    public World()
    {
        // Nothing else touches the draw list, so it cannot go stale. It stays sorted: large things go underneath.
        _live.Added += entity => Drawn.AddSorted(entity, static (a, b) => b.Size.CompareTo(a.Size));
        _live.Removed += entity => Drawn.Remove(entity);
        _live.Removed += Recycle;

        // Room for all the entities, so that no list ever has to grow in mid-game.
        foreach (var list in new[] { _live, _pool, Drawn }) list.EnsureCapacity(Drones + Grains + 5);
        _flower.Position = new(Width / 2, (Height / 2) + 25);
        Spawn(Equip(_flower));
        Spawn(Equip(_wasp));
        for (int i = 0; i < Grains; i++) _pool.Add(Equip(new Entity(new Color(255, 215, 90), 5)));
        for (int i = 0; i < Drones; i++)
        {
            var home = _flower.Position + (Direction((i % 3 * MathF.Tau / 3) + 0.35f) * new Vector2(500, 255));
            if (i < 3) Spawn(Equip(new Entity(HiveColours[i], 90) { Position = home }));
            Spawn(Equip(new Entity(HiveColours[i % 3], 7) { Home = home, Position = home + Scatter(260) }), Move, Forage, Dodge);
        }
    }

    public LillList<Entity> Drawn { get; } = [];

    public void Update()
    {
        _time += 1 / 60f;
        _wasp.Position = _flower.Position + new Vector2(MathF.Cos(_time * 0.9f) * 400, MathF.Sin(_time * 1.3f) * 230);

        foreach (var entity in _live)
        {
            foreach (var behaviour in _behaviours.GetList(entity)) behaviour.Update(this, entity);
        }
    }

    private static Vector2 Direction(float angle) => new(MathF.Cos(angle), MathF.Sin(angle));

    private static bool Steer(Entity drone, Vector2 goal, float reach)
    {
        var way = goal - drone.Position;
        float distance = way.Length() + 0.01f;
        drone.Velocity += new Vector2(way.X - (way.Y * 0.75f), way.Y + (way.X * 0.75f)) * (0.16f / distance);
        return distance < reach;
    }

    private Vector2 Scatter(float most) => Direction(_random.NextSingle() * MathF.Tau) * (_random.NextSingle() * most);

    // An entity is attached once, and pooled with its lists.
    private Entity Equip(Entity entity)
    {
        _behaviours.Attach(entity).EnsureCapacity(4);
        _cargo.Attach(entity).EnsureCapacity(1);
        return entity;
    }

    private void Spawn(Entity entity, params ReadOnlySpan<Behaviour> behaviours)
    {
        foreach (var behaviour in behaviours) Start(entity, behaviour);
        _live.Add(entity);
    }

    private void Recycle(Entity grain)
    {
        _cargo.Unlink(grain);
        _behaviours.GetList(grain).Clear();
        _pool.Add(grain);
    }

    private void Start(Entity entity, Behaviour behaviour) =>
        _behaviours.GetList(entity).AddSorted(behaviour, static (a, b) => a.Priority.CompareTo(b.Priority));

    private void Stop(Entity entity, Behaviour behaviour) => _behaviours.GetList(entity).Remove(behaviour);

    private void SeekPollen(Entity drone)
    {
        if (!Steer(drone, _flower.Position, 70) || _pool.RemoveFirst() is not { } grain) return;

        grain.Position = drone.Position;
        Spawn(grain);
        _cargo.GetList(drone).Add(grain);
        Stop(drone, Forage);
        Start(drone, Deliver);
    }

    private void FlyHome(Entity drone)
    {
        if (!Steer(drone, drone.Home, 50)) return;

        foreach (var grain in _cargo.GetList(drone)) _live.Remove(grain);
        Stop(drone, Deliver);
        Start(drone, Forage);
    }

    private void MeetWasp(Entity drone)
    {
        if (Vector2.Distance(drone.Position, _wasp.Position) > 34) return;

        foreach (var grain in _cargo.GetList(drone))
        {
            _cargo.Unlink(grain);
            (grain.Velocity, grain.Timer) = (Scatter(7), 70);
            Start(grain, Fade);
            Start(grain, Move);
        }

        (drone.Velocity, drone.Timer) = ((drone.Position - _wasp.Position) * 0.25f, 45);
        _behaviours.GetList(drone).RemoveAll(static behaviour => behaviour != Move);
        Start(drone, Stunned);
    }

    private void Tumble(Entity drone)
    {
        if (--drone.Timer > 0) return;

        Stop(drone, Stunned);
        Start(drone, Forage);
        Start(drone, Dodge);
    }

    private void Wither(Entity grain)
    {
        if (--grain.Timer <= 0) _live.Remove(grain);
    }

    private void Advance(Entity entity)
    {
        entity.Velocity = (entity.Velocity * 0.95f) + Scatter(0.45f);
        entity.Position += entity.Velocity;
        foreach (var grain in _cargo.GetList(entity)) grain.Position = entity.Position - (entity.Velocity * 2.5f);
    }
}

sealed class SwarmGame : Game
{
    private readonly World _world = new();
    private readonly int _frames;
    private readonly string? _screenshot;
    private SpriteBatch _sprites = null!;
    private Texture2D _glow = null!;
    private long _frame, _ticks, _bytes;

    /// <summary>With a number of frames it plays that many at full speed, and measures the second half.</summary>
    public SwarmGame(int frames, string? screenshot)
    {
        (_frames, _screenshot, IsFixedTimeStep, IsMouseVisible) = (frames, screenshot, frames == 0, true);
        _ = new GraphicsDeviceManager(this) { PreferredBackBufferWidth = World.Width, PreferredBackBufferHeight = World.Height, SynchronizeWithVerticalRetrace = frames == 0 };
    }

    protected override void LoadContent()
    {
        _sprites = new SpriteBatch(GraphicsDevice);
        _glow = new Texture2D(GraphicsDevice, 64, 64);
        float Light(int x, int y) => Math.Max(0, 1 - (new Vector2(x - 31.5f, y - 31.5f).Length() / 32));
        _glow.SetData([.. Enumerable.Range(0, 64 * 64).Select(i => new Color(Color.White, Light(i % 64, i / 64)))]);
    }

    protected override void Update(GameTime gameTime)
    {
        long bytes = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
        _world.Update();
        if (++_frame <= _frames / 2) return;

        _ticks += Stopwatch.GetTimestamp() - start;
        _bytes += GC.GetAllocatedBytesForCurrentThread() - bytes;
    }

    protected override void Draw(GameTime gameTime)
    {
        GraphicsDevice.Clear(new Color(8, 10, 24));
        _sprites.Begin(blendState: BlendState.Additive);
        foreach (var e in _world.Drawn)
        {
            var scale = new Vector2(e.Size + (e.Velocity.Length() * 3.5f), e.Size * 0.85f) / 54;
            _sprites.Draw(_glow, e.Position, null, e.Colour, MathF.Atan2(e.Velocity.Y, e.Velocity.X), new Vector2(32), scale, SpriteEffects.None, 0);
        }

        _sprites.End();
        if (_frame == _frames) Finish();
    }

    private void Finish()
    {
        double measured = _frames - (_frames / 2), milliseconds = 1000.0 * _ticks / Stopwatch.Frequency;
        Console.WriteLine($"{_world.Drawn.Count} entities; an update takes {milliseconds / measured:F2} ms and allocates {_bytes / measured:0.###} bytes once warm");
        Exit();
        if (_screenshot is null) return;

        var pixels = new Color[World.Width * World.Height];
        GraphicsDevice.GetBackBufferData(pixels);
        using var picture = new Texture2D(GraphicsDevice, World.Width, World.Height);
        picture.SetData([.. pixels.Select(pixel => new Color(pixel, 1f))]);
        using var file = File.Create(_screenshot);
        picture.SaveAsPng(file, World.Width, World.Height);
    }
}
