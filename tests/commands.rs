//! The commands, as a script sees them.

mod common;

use common::Sandbox;
use serde_json::json;

#[test]
fn the_books_optima() {
    let sandbox = Sandbox::new();
    let optima = [
        ("fleuriste", "23"),
        ("vins", "340"),
        ("restaurateur", "-54"),
        ("chvatal-first", "13"),
        ("chvatal-cycling", "1"),
        ("pauline", "185/2"),
        ("chvatal-duality", "29"),
    ];
    for (id, objective) in optima {
        assert_eq!(sandbox.json(&format!("solve {id}"))["objective"], objective);
    }
    assert_eq!(sandbox.json("solve chvatal-infeasible")["status"], "infeasible");
    assert_eq!(sandbox.json("solve chvatal-unbounded")["status"], "unbounded");
    assert_eq!(
        sandbox.json("solve chvatal-cycling --rule dantzig"),
        json!({"status": "cycling", "cycle": {"length": 6}})
    );
}

#[test]
fn a_step_in_json() {
    let expected = json!({"phase": 2, "entering": "x", "leaving": "u", "degenerate": false, "basic": ["x", "p", "h"], "nonbasic": ["y", "u"],
        "rows": [["6", "-3/5", "-1/5"], ["12", "-9/5", "2/5"], ["12", "-12/5", "1/5"]], "objective": ["-48", "-6/5", "8/5"]});
    assert_eq!(Sandbox::new().json("solve restaurateur --steps")["steps"][1], expected);
}

#[test]
fn bad_usage_says_why_with_status_2() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.txt", "max x\nx*x <= 1");
    let cases = [
        ("solve fleurist", "Did you mean fleuriste?"),
        ("solve chvatal-second --pivots x1:x4", "x4 allows x1 up to 3, but x6 reaches 0 at 1"),
        ("solve bad.txt", "bad.txt:2:1: This is not linear"),
        ("solve vins --rule best --lang fr", "Choisissez parmi"),
        ("replay vins", "--plain"),
        ("show fleuriste --basis x,y", "3 different variables"),
    ];
    for (line, cause) in cases {
        let ran = sandbox.run(line, "");
        assert!(
            ran.status == 2 && ran.out.is_empty() && ran.err.contains(cause),
            "{line}: {}",
            ran.err
        );
    }
}

#[test]
fn every_command_has_its_help_in_both_languages() {
    let sandbox = Sandbox::new();
    let help = sandbox.run("--help", "").out;
    let commands = help
        .lines()
        .skip_while(|line| !line.starts_with("Commands"))
        .skip(1)
        .map_while(|line| line.split_whitespace().next());
    for command in commands {
        let [english, french] = ["en", "fr"]
            .map(|lang| sandbox.run(&format!("{command} --help --lang {lang}"), "").out);
        assert!(
            english.contains("Usage:")
                && french.contains("Utilisation")
                && !french.contains(" the "),
            "{french}"
        );
    }
    assert!(help.contains("replay"));
}

#[test]
fn a_doubt_goes_to_standard_error() {
    let ran = Sandbox::new().run("solve -", "max x + y\nx + y < 4");
    assert!(ran.out.contains("z = 4") && ran.err.contains(":2:7: note: < and >"), "{}", ran.err);
}

#[test]
fn line_mode() {
    insta::assert_snapshot!(
        Sandbox::new()
            .run("vins --plain", "x\nleave s3\nhint\npivoter x s1\nunbounded\nauto\noptimal\n")
            .out
    );
}
