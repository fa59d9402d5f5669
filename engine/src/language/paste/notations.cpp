// The tables of other programs' prompts and notations. Each row gives some patterns and the text that replaces them.
// The comment on `Notation` in paste.h explains the syntax of the patterns.
#include "language/paste/paste.h"

#include <vector>

namespace cfscope {
namespace {

constexpr auto kOnlyTheStart = "A line of the OEIS is read as the start of its sequence. If it ends, write it in [ ].";
constexpr auto kToEven = "A half goes to the even number, as in Mathematica and Python. To go up, write floor(x+1/2).";
constexpr auto kAway = "A half goes away from 0, as in a spreadsheet and in C. To go up, write floor(x+1/2).";

/// Returns the rewriting rules for sums or for products, where `name` is "sum" or "prod". `calls` lists other programs'
/// names for the function. `signs` lists the ways to write Σ or Π. Such a sign and its limits become "∑sum(limits)" or
/// "∑prod(limits)", which Grammar::sigmaNotation reads.
std::vector<Notation> loopRows(std::u32string_view calls, std::u32string_view signs, const std::u32string& name) {
  const std::u32string sign = U"∑" + name;
  return {
      {calls, U"($1,{@,$2,∞}) ($1,(@,$2,∞)) ($1,@,$2,∞) ($1,@=$2..∞) ($1,$2,∞) (@=$2,∞,$1)", name + U"($1,$2)"},
      {calls, U"($1,{@,∞})", name + U"($1)"},
      {calls, U"($1,{@,$2,$3}) ($1,(@,$2,$3)) ($1,@,$2,$3) ($1,@=$2..$3) (@=$2,$3,$1)", name + U"($1,$2,$3)"},
      {calls, U"($1,{@,$3})", name + U"($1,1,$3)"},
      {signs, U"_{@=$1}^∞ _(@=$1)^∞ ^∞_{@=$1} _{@\\ge$1} _{@\\geq$1} _{@≥$1}", sign + U"($1)"},
      {signs, U"@=#^∞", sign + U"($0)"},
      {signs, U"_{@=$1}^{$2} ^{$2}_{@=$1} _(@=$1)^($2)", sign + U"($1,$2)"},
      {signs, U"_{@=$1}^# _(@=$1)^# @=$1¹", sign + U"($1,$0)"},
  };
}

}  // namespace

std::span<const Notation> prompts() {
  static const std::vector<Notation> kPrompts{
      {U"%#= (%o#) out[#]= out[#]: out[#]//$1=", U"", U"out"},
      {U"? gp> (#:#)gp> in[#]:= @=", U"", U"in"},
      {U">>> in[#]:", U"", U"in", nullptr, Source::Python},
      {U"(%i#) sage: >", U"", U"in", nullptr, Source::Session},
      {U"%S %T %U", U"A#", U"", kOnlyTheStart, Source::Oeis},
      {U"=A#", U", : ␣", U"", kOnlyTheStart, Source::Oeis},
      {U"lazy", U"list", U""},
      {U"@:=", U"", U""},
  };
  return kPrompts;
}

std::span<const Notation> notations() {
  constexpr auto kFractionSigns = U"K \\mathrm{K} \\operatorname{K} \\mathop{K} \\mathcal{K}";
  constexpr auto kFromTerms = U"fromcontinuedfraction continuedfraction";
  constexpr auto kOrderLast = U"!A spreadsheet has the order last. Write besselj(n, x) or besseli(n, x), with no =.";
  constexpr auto kXFirst = "ATAN2 is read as a spreadsheet's, with x first.";
  constexpr Source kSheet = Source::Spreadsheet;
  static const std::vector<Notation> kOthers{
      // LaTeX
      {U"\\left \\right", U"", U" "},
      {U"\\dots \\ldots \\cdots \\ddots \\dotsc \\dotsb \\cdot\\cdot\\cdot ··· ***", U"", U"…"},
      {U"\\infty infinity inf oo", U"", U"∞"},
      {U"\\langle \\lbrack", U"", U"["},
      {U"\\rangle \\rbrack", U"", U"]"},
      {U"\\begin \\end", U"{$1}", U" "},
      {U"∜", U"", U"√[4]"},
      {U"\\pm +/-", U"", U"±"},
      {U"\\dot", U"{$1} $1", U"$1\u0307"},
      {U"\\[", U"§1\\] $1]", U" $1 "},
      {U"\\root", U"$1\\of", U"\\sqrt[$1]"},
      {U"=frac dfrac cfrac", U"{$1}{$2}", U"\\frac{$1}{$2}"},
      {U"=frac", U"#", U"!Write \\frac{1}{2} for a quotient, or frac(x) for a fractional part."},
      {U"sqrt root", U"[$1]{$2}", U"root($2,$1)"},
      {U"\\overline", U"{[§1]}", U"[($1)]"},
      {U"\\int ∫", U"", U"!Integrals are not computed. Write the value of this one as a formula."},
      {U"]", U"_{@=1}^∞ _{@\\ge1} _{@\\geq1}", U"]"},
      {U"]", U"_{@=$1}", U"!A pattern runs over k = 1, 2, … for ever. Write it so, as in [2;(1,2k,1)]."},

      // Notations whose meaning depends on the program that they come from
      {U"=LOG", U"⦅$1)", U"log10($1)", "LOG is read as a spreadsheet's, to base 10. For base e, write ln.", kSheet},
      {U"log", U"⦅$1)", U"?log10($1)|ln($1)", nullptr, kSheet},
      {U"=Log =LOG", U"[$1]⦅$2)", U"?log($2, $1)|ln($1)*($2)"},
      {U"=LOG", U"($1)", U"?log10($1)|ln($1)"},
      {U"atan2", U"($1,$2) ($1;$2)", U"atan2($2,$1)", kXFirst, kSheet},
      {U"=ATAN2", U"($1;$2)", U"atan2($2,$1)", kXFirst},
      {U"=ATAN2", U"($1,$2)", U"?atan2($2, $1)|atan2($1, $2)"},
      {U"besselj besseli", U"⦅", kOrderLast, nullptr, kSheet},
      {U"=BESSELJ =BESSELI", U"($1,$2)", kOrderLast},
      {U"=PHI", U"($1)", U"?(exp(-(($1)^2)/2)/sqrt(2pi))|phi*($1)", nullptr, kSheet},
      {U"=Round[ np.round( numpy.round( =round(np. =round(math.", U"$1)", U"roundeven($1)", kToEven},
      {U"=ROUND std::round", U"($1)", U"roundaway($1)", kAway},
      {U"round", U"($1)", U"roundaway($1)", kAway, kSheet},
      {U"round", U"($1)", U"roundeven($1)", kToEven, Source::Python},
      {U"round", U"($1)", U"?roundaway($1)|roundeven($1)", nullptr, Source::Session},
      {U"^", U"", U"!In Python, ^ is an exclusive or. For a power, write **.", nullptr, Source::Python},
      {U"frac", U"(-$1)", U"?(-frac($1))|(ceil($1)-($1))", nullptr, Source::Session},
      {U"frac", U"($1)($2)", U"?(($1)/($2))|frac($1)*($2)"},
      {U"[[$1,$2],[$3,$4]] {{$1,$2},{$3,$4}}", U"*▸$5¶ ·$5¶ .▸$5¶ ▸$5¶", U"?matrix($1,$2;$3,$4;$5)|[$1;$2,($3,$4)]*$5"},

      // Library prefixes, which are dropped, and other programs' names for constants and symbols
      {U"math. mpmath. mp. np. numpy. sympy. sp. std:: numbers:: numtheory:- numbertheory:- m_", U"", U""},
      {U"%pi", U"", U"π"},
      {U"%e", U"", U" e"},
      {U"%phi golden_ratio", U"", U"φ"},
      {U"%catalan", U"", U" catalan"},
      {U"=\\Gamma", U"", U"Γ"},
      {U"\\gamma %gamma euler_gamma", U"", U"γ"},
      {U"euler", U"", U"γ", "Euler is read as the constant γ = 0.577…. For 2.718…, write e."},
      {U"=_Z", U"", U"x"},
      {U"=S.Half", U"", U"(1/2)"},

      // Problems such as Pell's equation, which cfscope solves through an option. These are refused with advice.
      {U"x^2- x2- x**2- x^{2}-", U"$1*y $1y", U"!This is Pell's equation. Write sqrt($1), and ask for algebra."},
      {U"bestappr limitdenominator .limitdenominator fractions.fraction($1).limitdenominator "
       U"fraction($1).limitdenominator",
       U"", U"!Write only the value here, and give the largest denominator separately."},

      // Calls that only convert a value or ask for its terms or digits. Most are replaced by the value inside them.
      {kFromTerms, U"({{§1}})", U"[($1)]"},
      {kFromTerms, U"({§1,{§2}})", U"[$1,($2)]"},
      {kFromTerms, U"({§1})", U"[$1]"},
      {kFromTerms, U"([§1],[§2])", U"[[$1],[$2]]"},
      {U"cf contfrac cfrac", U"[#,§1]", U"[$0,$1]"},
      {U"cf contfrac cfrac", U"[-#,§1]", U"[-$0,$1]"},
      {U"cf contfrac cfrac", U"[$1;§2]", U"[$1;$2]"},
      {U"rational fraction", U"('$1','$2')", U"(($1)/($2))"},
      {U"rational fraction decimal", U"('$1')", U"($1)"},
      {U"rational fraction decimal", U"(#.$1)", U"!Python takes the nearest binary number. Write $0.$1 alone."},
      {U"float mpf =S sympify", U"('$1'…)", U"($1)"},
      {U"evalf", U"[#]($1)", U"($1)", "The count of digits is not used: the call is read as its whole value."},
      {U"integer =ZZ", U"(#)", U"($0)"},
      {U"integer =ZZ", U"(-#)", U"(-$0)"},
      {U"integer =ZZ", U"($1)", U"!This may cut a fraction off. Write floor($1), or ceil($1) if it is negative."},
      {U"cfrac([#,[ cfrac([-#,[", U"", U"!Maple's pairs are not read. Write the fraction out, as in 4/(1+1/3)."},
      {U"rational fraction", U"($1,$2)", U"(($1)/($2))"},
      {U"continuedfraction fromcontinuedfraction contfrac cfrac cf cfdisrep continuedfractionreduce "
       U"continuedfractioniterator continuedfractionlist =N evalf numericalapprox",
       U"($1…)", U"($1)"},
      {U"<", U"§1>", U"[$1]"},
      {U"convert", U"($1,confrac…)", U"($1)"},
      {U"n", U"[$1…]", U"($1)"},
      {U"float float64 bfloat mpf rational fraction list vecsmall =S =RR =QQ =AA =RDF", U"($1)", U"($1)"},
      {U".n .evalf .numericalapprox .continuedfraction .value .doit", U"(…)", U""},
      {U"//N //continuedfraction", U"", U""},
      {U"]~", U"", U"]"},
      {U"(list;", U"§1)", U",…", kOnlyTheStart},

      // Functions whose arguments are written in another order or another form
      {U"=log \\log", U"[$1]($2)", U"log($2,$1)"},
      {U"log \\log", U"[$1]{$2}", U"log($2,$1)"},
      {U"=root", U"[$1]($2)", U"root($2,$1)"},
      {U"=sqrt", U"[$1]($2)", U"?root($2, $1)|sqrt($1)*($2)"},
      {U"degrees", U"($1)", U"(($1)/degree)"},
      {U"radians", U"($1)", U"(($1)*degree)"},
      {U"deg", U"($1)", U"?degrees($1)|radians($1)"},
      {U"exp2 exp10 log1p", U"($1)", U"!There is no such function here. Write 2^($1), 10^($1) or log(1+($1))."},
      {U"=ArcTan( arctan[", U"$1,$2)", U"atan2($2,$1)"},
      {U"arctan", U"($1,$2)", U"atan2($1,$2)", "The arguments are read as y, x. For a decimal, write a point."},
      {U"=Around", U"($1,$2)", U"(($1)±($2))"},
      {U"around", U"($1,$2)", U"?($1 +/- $2)|(roundeven(($1)*10^$2)/10^$2)"},
      {U"interval", U"({$1,$2})", U"bounds($1,$2)"},
      {U"continuedfractionperiodic", U"($1,$2)", U"(($1)/($2))"},
      {U"continuedfractionperiodic", U"($1,$2,$3)", U"((($1)+sqrt($3))/($2))"},
      {U"continuedfraction contfrac cfrac cf", U"",
       U"!Such a call is read with one value and at most a count. Write the value alone, or terms as in [3;7,16]."},
      {U"\\binom \\dbinom \\tbinom", U"{$1}{$2}", U"binomial($1,$2)"},
      {U"\\binom \\dbinom \\tbinom", U"$1$2", U"binomial($1,$2)", "Without braces, an argument is one character."},
      {U"=J_{$1}( =J_$1( bessel_j($1,", U"$2)", U"besselj($1,$2)"},
      {U"=I_{$1}( =I_$1( bessel_i($1,", U"$2)", U"besseli($1,$2)"},

      // Further ways to write sums and products, beyond the common ones that loopRows generates
      {U"suminf sumpos sumalt sumnum", U"(@=$2,$1)", U"sum($1,$2)"},
      {U"sum prod product", U"([§1]) ({$1,§2})", U"!A list is not added or multiplied out. Write + or * between."},
      {U"prodinf", U"(@=$2,$1)", U"prod($1,$2)"},
      {U"\\sum \\prod Σ ∏ sum_ sum(@= prod(@= sum($1,{ product($1,{ sum($1,@= sum($1,(@,", U"",
       U"!The limits are missing, or are not read in this form. Write sum(1/k!, 0) from k = 0 on, or sum(1/k, 1, 10) "
       U"or prod(k, 1, 10) from 1 to 10."},

      // Generalised continued fractions, which become kfrac
      {U"continuedfractionk", U"($1,$2,{@,1,∞}) ($1,$2,{@,∞})", U"kfrac($1,$2)"},
      {U"continuedfractionk", U"($1,$2,{@,0,∞})", U"kfrac($1,$2)", nullptr, {}, U"(k-1)"},
      {U"continuedfractionk", U"($1,$2,{@,2,∞})", U"kfrac($1,$2)", nullptr, {}, U"(k+1)"},
      {U"continuedfractionk", U"($1,{@,1,∞}) ($1,{@,∞})", U"kfrac(1,$1)"},
      {U"continuedfractionk", U"($1,{@,0,∞})", U"kfrac(1,$1)", nullptr, {}, U"(k-1)"},
      {U"continuedfractionk", U"($1,$2,{@,1,$3}) ($1,$2,{@,$3})", U"kfrac($1,$2,$3)"},
      {U"continuedfractionk", U"($1,$2,{@,0,$3})", U"kfrac($1,$2,($3)+1)", nullptr, {}, U"(k-1)"},
      {U"continuedfractionk", U"($1,{@,1,$3})", U"kfrac(1,$1,$3)"},
      {kFractionSigns, U"_{@=1}^∞\\frac{$1}{$2}", U"kfrac($1,$2)"},
      {kFractionSigns, U"_{@=1}^{$3}\\frac{$1}{$2}", U"kfrac($1,$2,$3)"},
      {kFractionSigns, U"_{@=1}^#\\frac{$1}{$2}", U"kfrac($1,$2,$0)"},
      {U"continuedfractionk", U"",
       U"!Such a fraction runs over k = 1, 2, …. Write it as in kfrac(k^2, 2k+1), or to k = 5 as in kfrac(1, k, 5)."},

      // Roots of polynomials. Mathematica, SymPy and others pick a root by number, and number the real roots first. So
      // their first root equals polyroot(p) whenever p has only one real root.
      {U"root", U"($1&,1) ($1&,1,#)", U"polyroot($1)"},
      {U"root", U"($1,@,1)", U"polyroot($1)", nullptr, {}, U"x"},
      {U"crootof rootof", U"($1,0)", U"polyroot($1)"},
      {U"rootof", U"($1,$2..$3)", U"polyroot($1,$2,$3)"},
      {U"rootof($1) polrootsreal($1)[1]", U"", U"polyroot($1)"},
      {U"solve", U"(@=$2,$3,$1)", U"polyroot($1,$2,$3)", nullptr, {}, U"x"},
      {U"root($1& root($1,@, crootof($1, rootof($1, polrootsreal($1)", U"",
       U"!Choose a root by where it lies. Write polyroot($1, lo, hi), or polyroot($1) to have the roots listed."},
  };
  static const std::vector<Notation> kAll = [] {
    std::vector<Notation> all = formerNotations();
    for (const auto& rows : {loopRows(U"sum nsum summation", U"\\sum\\limits \\sum \\Sigma Σ sum", U"sum"),
                             loopRows(U"prod product", U"\\prod\\limits \\prod ∏ π", U"prod"), kOthers}) {
      all.insert(all.end(), rows.begin(), rows.end());
    }
    return all;
  }();
  return kAll;
}

}  // namespace cfscope
