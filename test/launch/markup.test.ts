import { existsSync } from "node:fs";
import { join } from "node:path";
import { describePlan, listArguments, requireStartable } from "@bogie/launch/plan";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../support/index.ts";
import { planFiles, planXml, valuesOf, xml } from "./support.ts";

const log = (message) => `<log message="${message}"/>`;
const node = (attributes = "", children = "") => `<node pkg="p" exec="e" ${attributes}>${children}</node>`;
const wordsOf = ({ command }, folder = "") =>
  command
    .slice(1)
    .join(" ")
    .replaceAll(`${folder}/`, folder ? "" : "/");

describe("substitutions", () => {
  test.each([
    ["$(var a)-$(var b fallback)-$(var $(var name))", "one-fallback-one"],
    ["$(var a $(var never_needed))", "one"],
    ["$(env HERE) $(env ABSENT 'two words') [$(env ABSENT '')]", "here two words []"],
    [String.raw`\$(var a) $5 a\\b`, String.raw`$(var a) $5 a\b`],
    ["$(var tricky)", "$(var a)"],
    ["$(not 1) $(and true TRUE) $(or 0 false) $(any 0 0 1) $(all)", "false true false true true"],
    ["$(equals 1 true) $(equals 1.0 1) $(equals a A) $(not-equals a b)", "true true false true"],
    ["$(if false $(var never) no)$(if 0 yes)", "no"],
    ["$(eval &quot;'$(var a)' == 'one'&quot;) $(eval '2 * 0.5' math)", "True 1.0"],
    [String.raw`$(eval '\'$(var a)\'.upper()')`, "ONE"],
    ["$(equals $(anon x) $(anon x)) $(equals $(anon x) $(anon y))", "true false"],
    ["[$(command 'echo $HERE &quot;a  b&quot;')]", "[$HERE a  b\n]"],
    ["$(command 'sh -c &quot;printf $HERE >&amp;2&quot;' capture)", "here"],
  ])("%s", async (text, expected) => {
    const given = { args: { a: "one", name: "a", tricky: "$(var a)" }, env: { HERE: "here" } };
    expect((await planXml(log(text), given)).logs).toEqual([expected]);
  });

  test("paths and files", async () => {
    const body =
      "$(dirname) $(filename) $(find-pkg-share p) $(find-pkg-prefix p) $(exec-in-pkg e p) $(log_dir) $(file-content $(dirname)/t)";
    const { logs, folder } = await planFiles({ "a.xml": xml(log(body)), t: "\uFEFFtext" });
    expect(logs[0].replaceAll(folder, "~")).toBe("~ ~/a.xml ~/ros/share/p ~/ros ~/ros/lib/p/e ~/log text");
  });

  test("a dry run starts no command, and shows what depends on one", async () => {
    const mark = join(temporaryFolder(), "ran");
    const body = `<let name="x" value="$(command 'touch ${mark}')"/><let name="y" value="1" if="$(var x)"/>
      ${node('unless="$(eval &quot;$(var y) > 1&quot;)"', '<param name="v" value="$(var x)" type="int"/>')}`;
    const { plan } = await planXml(body, { dryRun: true });
    expect(describePlan(plan)).toEqual([
      "e-1: p e (from ROS)",
      "  only unless $(eval $(var y) > 1)",
      `  parameter v = $(command touch ${mark})`,
    ]);
    await planXml(`<node pkg="absent" exec="e"/>${body}`);
    expect(existsSync(mark)).toBe(false);
  });
});

describe("scopes", () => {
  test("an argument's default does not replace a value that is set, but let does", async () => {
    const body = `<arg name="a" default="1"/><arg name="b" default="$(var a)2"/>${log("$(var b)")}
      <let name="a" value="3"/><arg name="a" default="4"/>${log("$(var a)")}`;
    expect((await planXml(body, { args: { a: "9" } })).logs).toEqual(["92", "3"]);
  });

  test("a group restores variables, environment, namespace, remaps and parameters", async () => {
    const { processes, logs, folder } =
      await planXml(`<let name="v" value="out"/><push_ros_namespace namespace="a"/>
      <group><let name="v" value="in"/><set_env name="E" value="1"/><append_env name="E" value="0" prepend="true"/>
        <push-ros-namespace namespace="b/"/><set_remap from="x" to="first"/><set_parameter name="s" value="1"/>
        ${node('name="n" namespace="c"', '<remap from="x" to="second"/>')}${node('namespace="/top"')}${log("$(param s)")}</group>
      ${node()}${log("$(var v)")}
      <group scoped="false"><let name="v" value="leaked"/></group>${log("$(var v)")}
      <group forwarding="false"><keep name="k" value="$(var v)"/>${log("$(var k) $(var v gone)")}${node()}</group>`);
    expect(processes.map((step) => wordsOf(step, folder))).toEqual([
      "--ros-args -r __node:=n -r __ns:=/a/b/c -r x:=first -r x:=second --params-file log/parameters-1.yaml",
      "--ros-args -r __ns:=/top -r x:=first --params-file log/parameters-2.yaml",
      "--ros-args -r __ns:=/a",
      "",
    ]);
    expect(processes.map(({ env }) => env.E)).toEqual(["0:1", "0:1", undefined, undefined]);
    expect(logs).toEqual(["1", "out", "leaked", "leaked gone"]);
  });

  test("an included file shares the variables of the including one, and may be in the other format", async () => {
    const { logs, folder } = await planFiles({
      "a.xml": xml(
        `<include file="sub/b.yaml"><arg name="x" value="1"/><let name="y" value="$(var x)2"/></include>${log("$(var z) $(dirname)")}`,
      ),
      "sub/b.yaml":
        "launch:\n- arg: {name: y}\n- let: {name: z, value: $(var y)3}\n- log: {message: $(dirname)}",
    });
    expect(logs).toEqual([`${folder}/sub`, `123 ${folder}`]);
  });

  test("a timer keeps its group's namespace, and sees what the file sets later", async () => {
    const { steps } =
      await planXml(`<group><push_ros_namespace namespace="g"/><timer period="0.5">${node()}</timer></group>
      <timer period="$(eval '1 + 1')">${log("$(var late)")}</timer><let name="late" value="set"/>`);
    expect(steps).toMatchObject([
      { delayMs: 500, steps: [{ node: { namespace: "/g" } }] },
      { delayMs: 2000, steps: [{ text: "set" }] },
    ]);
  });

  test("conditions", async () => {
    const body = ['if="True"', 'if="0"', 'unless="FALSE"', 'unless="1"'].map(
      (when, index) => `<log ${when} message="${index}"/>`,
    );
    expect((await planXml(body.join(""))).logs).toEqual(["0", "2"]);
  });

  test("the arguments of a file and of those that it includes are listed", async () => {
    const { source, options } = await planFiles({
      "a.xml":
        xml(`<arg name="a" default="$(env X y)" description="A"/><include if="false" file="$(dirname)/b.xml"/>
        <include if="false" file="$(var unset)"/>`),
      "b.xml": xml('<arg name="b"><choice value="1"/></arg><arg name="a"/>'),
    });
    expect(await listArguments(source, options)).toEqual([
      { name: "a", default: "$(env X y)", description: "A", conditional: false },
      { name: "b", choices: ["1"], conditional: true },
    ]);
  });
});

describe("processes", () => {
  test("a command splits as in a shell, but substituted text stays one word", async () => {
    const { processes } = await planXml(
      `<executable cmd="echo 'a b' c&quot; &quot;d --x=$(var v) $(var v) '' $HOME" launch-prefix="env $(var v)"/>`,
      { args: { v: "1; 2" } },
    );
    expect(processes[0].command).toEqual([
      "env",
      "1;",
      "2",
      "echo",
      "a b",
      "c d",
      "--x=1; 2",
      "1; 2",
      "",
      "$HOME",
    ]);
  });

  test("labels are numbered from 1, and durations are read in seconds", async () => {
    const { processes } = await planXml(
      `${node('args="x" ros_args="--log-level warn" name="n" respawn="true" respawn_delay="1.5" respawn_max_retries="2"')}
      <executable cmd="sh" name="own" output="screen" sigterm_timeout="0.5" on_exit="shutdown"><env name="A" value="b"/></executable>`,
      { args: { sigkill_timeout: "7" } },
    );
    expect(wordsOf(processes[0])).toBe("x --ros-args --log-level warn --ros-args -r __node:=n");
    expect(processes).toMatchObject([
      {
        name: "e-1",
        shown: ["stderr"],
        respawn: { delayMs: 1500, maxRetries: 2 },
        sigtermTimeoutMs: 5000,
        sigkillTimeoutMs: 7000,
      },
      { name: "own-2", shown: ["stdout", "stderr"], required: true, env: { A: "b" }, sigtermTimeoutMs: 500 },
    ]);
  });
});

describe("parameters", () => {
  test.each([
    ['value="5"', 5n],
    ['value="5.0"', 5],
    ['value="010"', 8n],
    ['value="9007199254740993"', 9007199254740993n],
    ['value="on"', true],
    ['value="y"', "y"],
    ['value="1e3"', "1e3"],
    ['value="1.0e+3"', 1000],
    [`value="'5'"`, "5"],
    ['value=""', ""],
    ['value="[*]"', "[*]"],
    ['value="[1, 2.5]"', [1, 2.5]],
    ['value="[$(var n), 2]"', [7n, 2n]],
    ['value="a, b" value-sep=", "', ["a", "b"]],
    ['value="$(var n)"', 7n],
    ['value="$(var n)" type="str"', "7"],
    ['value="$(var n)" type="float"', 7],
    ['value="1" type="bool"', true],
    ['value="[1, $(var n)]" type="list_of_str"', ["1", "7"]],
    ['value="$(var robot)"', "<robot>\n<!-- a: b #c -->\n</robot>\n"],
  ])("XML %s", async (attributes, value) => {
    const args = { n: "7", robot: "<robot>\n<!-- a: b #c -->\n</robot>\n" };
    expect(
      valuesOf((await planXml(node("", `<param name="v" ${attributes}/>`), { args })).processes[0]),
    ).toEqual({ v: value });
  });

  test("YAML keeps quotes, nests, and follows anchors", async () => {
    const { processes } = await planFiles({
      "a.yaml": `launch:
- arg: {name: n, default: 5}
- node: &base
    pkg: p
    exec: e
    respawn: true
    param:
    - {name: a, value: "5"}
    - {name: b, value: "$(var n)"}
    - name: c
      param:
      - {name: d, value: [1.0, 2.0]}
- group:
  - node: {<<: *base, name: copy}
- timer: {period: 1, children: [node: *base]}`,
    });
    expect(processes.map(valuesOf)).toEqual(Array(3).fill({ a: "5", b: 5n, "c.d": [1, 2] }));
    expect(processes[1].node.name).toBe("copy");
  });

  test("values and files keep their order, and only a node's full name is used as a key", async () => {
    const params = `<param name="a" value="1.0"/><param name="t" value="x&quot;&#10;y: 1" type="str"/>
      <param from="$(dirname)/p.yaml"/><param from="$(dirname)/p.yaml" allow_substs="true"/><param from="absent.yaml"/>`;
    const { plan, processes, folder, problems } = await planFiles({
      "a.xml": xml(node('name="n" namespace="ns"', params) + node('name="n"', '<param name="b" value="2"/>')),
      "p.yaml": "v: $(eval 1+1)",
    });
    expect(wordsOf(processes[0], folder).match(/\S+\.yaml/g)).toEqual([
      "log/parameters-2.yaml",
      "p.yaml",
      "log/parameters-1.yaml",
    ]);
    expect([...plan.files.values()]).toEqual([
      "v: 2",
      '"/ns/n":\n  ros__parameters:\n    "a": 1.0\n    "t": "x\\"\\ny: 1"\n',
      '"/**":\n  ros__parameters:\n    "b": 2\n',
    ]);
    expect(problems).toEqual(['warning: there is no parameter file "absent.yaml", so it is left out']);
  });
});

describe("mistakes", () => {
  test.each([
    [log("$(var speed)"), '$(var speed) is not set. Did you mean "sped"?'],
    [log("$(var a"), "$(var has no closing ')'"],
    [log("$(eval 1 + 1)"), "Quote an argument that holds spaces"],
    [log("$(eval 1/0)"), "division by zero"],
    [log("$(command false)"), "$(command false) exited with code 1"],
    [log("$(command 'sh -c &quot;echo oh >&amp;2&quot;')"), "wrote to standard error"],
    ['<log if="maybe" message=""/>', `'if' must be true, false, 1 or 0, not "maybe"`],
    ['<log if="1" unless="0" message=""/>', "not both"],
    ['<arg name="sped"><choice value="2"/></arg>', 'is "1", but must be one of 2'],
    ['<node pkg="p" type="e"/>', "a ROS 1 launch file"],
    ['<node pkg="p"/>', "node needs 'exec'"],
    [node('name="a b"'), "not a valid node name"],
    [node('namespace="1st"'), "not a valid namespace"],
    [node("", '<remap from="a" to="b c"/>'), "cannot use the remapping"],
    [node("", '<param name="v" value="[1, a]"/>'), "mixes integers and strings"],
    [node("", '<param name="v" value="a: b"/>'), 'add type="str"'],
    [node("", '<param name="v" value="1.5" type="int"/>'), "which is no int"],
    [node('respawn_delay="-1"'), "must be from 0 to"],
    ['<timer period="1e9"/>', "must be from 0 to"],
    ['<executable cmd=" "/>', "the command is empty"],
    ['<include file="$(filename)"/>', "Does a.xml include itself?"],
    ["<log message=hello/>", "not valid XML"],
  ])("%s", async (body, reason) => {
    const error = await planXml(body, { args: { sped: "1" } }).catch((thrown) => thrown);
    expect(error.message).toMatch(/^\S+a\.xml:2: /);
    expect(error.message).toContain(reason);
  });

  test.each([
    ["a.yaml", "launch:\n- node:\n  pkg: p", "a.yaml:2: 'pkg' must be indented further than 'node'"],
    ["a.yaml", "/**:\n  ros__parameters: {}", "one top key, 'launch:'"],
    ["a.yaml", "launch:\n- log: {message: [a}", "a.yaml:2: not valid YAML"],
    ["a.yaml", "launch:\n- group: &a\n  - group: *a", "nested more than 64 deep"],
    ["a.xml", "<robot/>", "its outermost tag is <robot>"],
    ["a.xml", '<!DOCTYPE launch [<!ENTITY e "x">]><launch><log message="&e;"/></launch>', "not valid XML"],
    ["a.xml", Buffer.from(xml(log("é")), "latin1"), "line 2 is not valid UTF-8"],
    ["a.launch.py", "print(1)", "is a Python launch file, which Bogie cannot run"],
  ])("%s: %s", async (name, content, reason) => {
    await expect(planFiles({ [name]: content })).rejects.toThrow(reason);
  });

  test("everything that is missing or unsupported is reported at once, and keeps the launch from starting", async () => {
    const { plan, problems } =
      await planXml(`<arg name="needed"/><node pkg="absent" exec="e"/><node pkg="p" exec="f"/>
      <executable cmd="no-such-program"/><include file="/no/such.xml"/><include file="x.launch.py"/>
      <gruop/>${node('ouput="screen"', "<pram/>")}${log("$(arg x) $(eval 'os.sep')")}`);
    expect(problems.map((problem) => problem.slice(0, 64))).toEqual([
      "missing: the argument needed has no default. Give needed:=VALUE",
      'missing: there is no package "absent".',
      'missing: p has no executable "f". Did you mean "e"?',
      'missing: there is no program "no-such-program" on the PATH',
      'missing: there is no file "/no/such.xml" to include',
      "unsupported: x.launch.py is a Python launch file, which Bogie ca",
      `unsupported: the action 'gruop' is not supported. Did you mean "`,
      `unsupported: node has no attribute 'ouput'. Did you mean "output`,
      `unsupported: node cannot hold 'pram'. Did you mean "param"?`,
      "unsupported: there is no substitution $(arg). That is ROS 1's na",
      'unsupported: $(eval "os.sep"): os is not supported: the only mod',
    ]);
    expect(() => requireStartable(plan)).toThrow(/nothing was started.*a\.xml:2: .*a\.xml:4: /s);
  });

  test("a misspelt argument and a duplicate node name give warnings", async () => {
    const { problems } = await planXml(`<arg name="speed" default="1"/>${node('name="n"').repeat(2)}`, {
      args: { sped: "2" },
    });
    expect(problems).toEqual([
      "warning: more than one node is named /n",
      'warning: nothing uses the argument sped. Did you mean "speed"?',
    ]);
  });
});

describe("encodings, byte order marks and no-break spaces", () => {
  const XML = `\n<?xml version="1.0"?>\n<launch>\n<!-- é --ros-args\n-->\n<log\u00a0message="a é"/></launch>`;
  const YAML = "# é\nlaunch:\n\u00a0 - log:\n      message: a é\n";
  const windows = (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");

  test.each([
    ["a.xml", XML],
    ["a.launch", windows(XML)],
    ["a.xml", Buffer.from(XML.trim().replace("?>", ' encoding="ISO-8859-1"?>'), "latin1")],
    ["a.YML", `\uFEFF${YAML}`],
    ["a.launch", windows(YAML)],
  ])("%s, form %#", async (name, content) => {
    expect((await planFiles({ [name]: content })).logs).toEqual(["a é"]);
  });

  test("--print escapes control characters", async () => {
    const { plan } = await planXml(log("$(var v)"), { args: { v: "\x1b[2J\nforged" } });
    expect(describePlan(plan)).toEqual(["log: \\u001b[2J\\u000aforged"]);
  });
});
