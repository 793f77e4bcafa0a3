use super::check;

pub const CPLEX: &str = "\\ a comment\nMaximize\n obj: 3 x(1) + 2bin1 - .5 y + 4\nSubject To\n c1: x(1) + bin1\n  =< 4\n -2 <= y - x(1) <= 1e1\n bin: y >= -3\n\
    Bounds\n -inf <= y <= -1\n x(1) free\nGenerals\n y\nBinaries\n bin1\nEnd\n";
pub const LP_SOLVE: &str = "/* min: */ min: 2 + 3x1 2e1 y;\nc1: 3 x1 + 2 >= y + 4;\n-2 x1 >= -8;\nc2: y <= 5; // a row\nc2: >= 1;\ny = 2;\nint x1;\n";
pub const MPS: &str = "NAME demo\nOBJSENSE\n MAX\nROWS\n L l\n G g\n E e\n N cost\nCOLUMNS\n m 'MARKER' 'INTORG'\n x cost 1 l 1\n m 'MARKER' 'INTEND'\n\
    \ty\tcost\t2\tg\t1\n y e 1\nRHS\n rhs l 4 g 1\n e 3\nRANGES\n r l 2 g 2\n r e -1\nBOUNDS\n UP b x 9\n MI y\nENDATA\n";

#[test]
fn cplex_lp() {
    check(&[
        (
            CPLEX,
            "max z = 3x(1) + 2 bin1 - 1/2 y + 4; x(1) + bin1 ≤ 4; -2 ≤ -x(1) + y ≤ 10; y ≥ -3; x(1) free; 0 ≤ bin1 ≤ 1; y ≤ -1; bin1, y integer",
        ),
        (
            "min x\nst\nx >= 1\n2 x <= 9\nbounds\nx <= -2\nend",
            "min z = x; x ≥ 1; 2x ≤ 9; x ≤ -2; ?NegativeUpperBound",
        ),
        (
            "Minimize\nobj:\nSubject To\nc: 0 x >= 1\nBounds\nx <= 1e30\nEnd",
            "min z = 0; 0 ≥ 1; x ≥ 0",
        ),
        ("Maximize\n x/2\nSubject To\n x <= 1\nEnd", "max z = x/2; x ≤ 1; x/2, x ≥ 0; ?Divided"),
        (
            "max x + gen\nst\nx + gen <= 1\ngenerals\ngen\nend\nfree x",
            "max z = x + gen; x + gen ≤ 1; x, gen ≥ 0; gen integer; ?Ignored",
        ),
    ]);
}

#[test]
fn lp_solve() {
    check(&[
        (
            LP_SOLVE,
            "min z = 3x1 + 20y + 2; 3x1 - y ≥ 2; 1 ≤ y ≤ 5; y = 2; 0 ≤ x1 ≤ 4; y ≥ 0; x1 integer",
        ),
        ("x + y;\nx + x < 4;\n3 y >= -2;", "max z = x + y; 2x ≤ 4; x ≥ 0; y ≥ -2/3; ?NoSense"),
        ("max: x + y;\n-1e30 <= x <= 3;\nbin y;", "max z = x + y; x ≤ 3; 0 ≤ y ≤ 1; y integer"),
        ("max: x;\nR1: 2 >= x;\nfree x;", "max z = x; x ≤ 2; x free"),
        ("max: x;\n3 x y <= 5;", "max z = x; 3x + y ≤ 5; x, y ≥ 0"),
        ("max: x;\nsubject to x + y <= 5;", "max z = x; x + y ≤ 5; x, y ≥ 0"),
    ]);
}

#[test]
fn mps() {
    let fixed = "NAME\nROWS\n N  COST\n L  ROW ONE\nCOLUMNS\n    MY X      COST      1.\n              ROW ONE   2\nRHS\n              COST      5\nENDATA";
    let with = |bounds: &str| {
        format!(
            "ROWS\n N c\nCOLUMNS\n m 'MARKER' 'INTORG'\n RHS c 1\n m 'MARKER' 'INTEND'\nBOUNDS\n{bounds}ENDATA"
        )
    };
    check(&[
        (MPS, "max z = x + 2y; 2 ≤ x ≤ 4; 1 ≤ y ≤ 3; 2 ≤ y ≤ 3; 0 ≤ x ≤ 9; y free; x integer"),
        (fixed, "min z = MY X - 5; 2 MY X ≤ 0; MY X ≥ 0; ?ObjectiveConstant"),
        (
            "ROWS\n N c\n E e $why\nCOLUMNS\n x e 1 $why\nRANGES\n r e -1e30\nENDATA",
            "min z = 0; x ≤ 0; x ≥ 0",
        ),
        (&with(""), "min z = RHS; RHS ≥ 0; RHS integer; ?UnboundedInteger"),
        (&with(" UP b RHS -1\n"), "min z = RHS; RHS ≤ -1; RHS integer; ?NegativeUpperBound"),
        (&with(" BV b RHS\n LO other RHS 1\n"), "min z = RHS; 0 ≤ RHS ≤ 1; RHS integer; ?Ignored"),
    ]);
}
