using System.Text.Json.Serialization;
using LightLinkedList.Tests.Game;

[JsonDerivedType(typeof(Prop), "prop"), JsonDerivedType(typeof(Light), "light"), JsonDerivedType(typeof(Weapon), "weapon")]
[JsonDerivedType(typeof(Bag), "bag"), JsonDerivedType(typeof(Orc), "orc"), JsonDerivedType(typeof(Heart), "heart")]
[JsonDerivedType(typeof(Engine), "engine"), JsonDerivedType(typeof(Battery), "battery"), JsonDerivedType(typeof(Mine), "mine")]
[JsonDerivedType(typeof(Ghost), "ghost"), JsonDerivedType(typeof(Scripted), "scripted"), JsonDerivedType(typeof(Scroll), "scroll")]
[JsonDerivedType(typeof(Card), "card"), JsonDerivedType(typeof(Ordinary), "ordinary"), JsonDerivedType(typeof(Pouch), "pouch")]
[JsonDerivedType(typeof(Pet), "pet"), JsonDerivedType(typeof(Barrel), "barrel"), JsonDerivedType(typeof(Worker), "worker")]
[JsonDerivedType(typeof(Diary), "diary"), JsonDerivedType(typeof(Mod), "mod"), JsonDerivedType(typeof(Monk), "monk")]
[JsonDerivedType(typeof(Troll), "troll"), JsonDerivedType(typeof(Hero), "hero"), JsonDerivedType(typeof(Armour), "armour")]
[JsonDerivedType(typeof(Charm), "charm"), JsonDerivedType(typeof(Sentry), "sentry")]
internal partial class Thing;
