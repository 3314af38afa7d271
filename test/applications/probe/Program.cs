// Classic ASP.NET cannot load the probe. Run as a program, it describes the named types of such a site's assembly.
using System.Reflection;
using Probe;

var assembly = Assembly.LoadFrom(args[0]);
Report.Write(args[1..].Select(name => Report.Describe(assembly.GetType(name, true)!, (member, _) => member.Name)));
