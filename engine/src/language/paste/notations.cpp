// Other programs' notations, each as a row that says what we write for it.
#include "language/paste/paste.h"

#include <vector>

namespace cfscope {
namespace {

constexpr auto kOnlyTheStart =
    "A line of the OEIS is only the start of its sequence, but is read as a whole fraction. Write dots after it if it "
    "goes on.";

/// For sums and for products. ∑name(limits) stands before a term that reaches to the end of its product.
std::vector<Notation> loopRows(std::u32string_view calls, std::u32string_view signs, const std::u32string& name) {
  const std::u32string sign = U"∑" + name;
  return {
      {calls, U"($1,{@,$2,∞})", name + U"($1,$2)"},
      {calls, U"($1,{@,∞})", name + U"($1)"},
      {calls, U"($1,(@,$2,∞))", name + U"($1,$2)"},
      {calls, U"($1,@,$2,∞)", name + U"($1,$2)"},
      {calls, U"($1,@=$2..∞)", name + U"($1,$2)"},
      {calls, U"($1,$2,∞)", name + U"($1,$2)"},
      {calls, U"(@=$2,∞,$1)", name + U"($1,$2)"},
      {calls, U"($1,{@,$2,$3})", name + U"($1,$2,$3)"},
      {calls, U"($1,{@,$3})", name + U"($1,1,$3)"},
      {calls, U"($1,(@,$2,$3))", name + U"($1,$2,$3)"},
      {calls, U"($1,@,$2,$3)", name + U"($1,$2,$3)"},
      {calls, U"($1,@=$2..$3)", name + U"($1,$2,$3)"},
      {calls, U"(@=$2,$3,$1)", name + U"($1,$2,$3)"},
      {signs, U"_{@=$1}^∞", sign + U"($1)"},
      {signs, U"_(@=$1)^∞", sign + U"($1)"},
      {signs, U"^∞_{@=$1}", sign + U"($1)"},
      {signs, U"_{@\\ge$1}", sign + U"($1)"},
      {signs, U"_{@\\geq$1}", sign + U"($1)"},
      {signs, U"_{@≥$1}", sign + U"($1)"},
      {signs, U"@=#^∞", sign + U"($0)"},
      {signs, U"_{@=$1}^{$2}", sign + U"($1,$2)"},
      {signs, U"^{$2}_{@=$1}", sign + U"($1,$2)"},
      {signs, U"_{@=$1}^#", sign + U"($1,$0)"},
      {signs, U"_(@=$1)^($2)", sign + U"($1,$2)"},
      {signs, U"_(@=$1)^#", sign + U"($1,$0)"},
      {signs, U"@=$1¹", sign + U"($1,$0)"},
  };
}

}  // namespace

std::span<const Notation> prompts() {
  static const std::vector<Notation> kPrompts{
      {U"%#= (%o#) out[#]= out[#]: out[#]//$1=", U"", U"out"},
      {U"? gp> (#:#)gp> (%i#) in[#]:= in[#]: sage: >>> >", U"", U"in"},
      {U"%S %T %U", U"A#", U"", kOnlyTheStart},
      {U"lazy", U"list", U""},
      {U"@:=", U"", U""},
  };
  return kPrompts;
}

std::span<const Notation> notations() {
  constexpr auto kFractionSigns = U"K \\mathrm{K} \\operatorname{K} \\mathop{K} \\mathcal{K}";
  constexpr auto kFromTerms = U"fromcontinuedfraction continuedfraction";
  constexpr auto kPell =
      U"!This is Pell's equation. For its least solutions with 1 and with -1, write sqrt($1): with --exact, or on the "
      U"screen followed by Why?.";
  constexpr auto kClosest =
      U"!Write $1 alone, with --max-denominator $2, or with $2 in the field of the Convergents panel.";
  static const std::vector<Notation> kOthers{
      // LaTeX
      {U"\\left \\right", U"", U" "},
      {U"\\dots \\ldots \\cdots \\ddots \\dotsc \\dotsb", U"", U"…"},
      {U"\\pm +/-", U"", U"±"},
      {U"\\dot", U"{$1}", U"$1\u0307"},
      {U"\\dot", U"$1", U"$1\u0307"},
      {U"\\root", U"$1\\of", U"\\sqrt[$1]"},
      {U"=frac dfrac cfrac", U"{$1}{$2}", U"\\frac{$1}{$2}"},
      {U"=frac", U"#",
       U"!This can be read two ways. Write \\frac{1}{2} for a quotient or frac(x) for a fractional part."},
      {U"sqrt root", U"[$1]{$2}", U"root($2,$1)"},
      {U"\\overline", U"{[§1]}", U"[($1)]"},
      {U"\\int ∫", U"", U"!Integrals are not computed. Write the value of this one as a formula."},
      {U"]", U"_{@=1}^∞", U"]"},
      {U"]", U"_{@\\ge1}", U"]"},
      {U"]", U"_{@\\geq1}", U"]"},
      {U"]", U"_{@=$1}", U"!A pattern runs over k = 1, 2, … for ever. Write it so, as in [2;(1,2k,1)]."},

      // Names
      {U"=Round np.round numpy.round std::round", U"($1)", U"round($1)",
       "A half is rounded up. Mathematica and NumPy take it to the even number, and C away from 0: write floor or ceil "
       "to choose."},
      {U"math. mpmath. mp. np. numpy. sympy. sp. std:: numbers:: numtheory:- numbertheory:-", U"", U""},
      {U"%pi", U"", U"π"},
      {U"%e", U"", U" e"},
      {U"%phi golden_ratio", U"", U"φ"},
      {U"%catalan", U"", U" catalan"},
      {U"=\\Gamma", U"", U"Γ"},
      {U"\\gamma %gamma euler_gamma", U"", U"γ"},
      {U"euler", U"", U"γ", "Euler is read as the constant γ = 0.577…. For 2.718…, write e."},
      {U"=_Z", U"", U"x"},
      {U"=S.Half", U"", U"(1/2)"},

      // Questions that are asked another way here
      {U"x^2- x2- x**2- x^{2}-", U"$1*y", kPell},
      {U"x^2- x2- x**2- x^{2}-", U"$1y", kPell},
      {U"bestappr limitdenominator", U"($1,$2)", kClosest},
      {U"fractions.fraction fraction rational", U"($1).limitdenominator($2)", kClosest},
      {U"bestappr limitdenominator .limitdenominator", U"",
       U"!Write the value alone, with --max-denominator N, or with N in the field of the Convergents panel."},

      // Calls that ask what cfscope answers anyway
      {kFromTerms, U"({{§1}})", U"[($1)]"},
      {kFromTerms, U"({§1,{§2}})", U"[$1,($2)]"},
      {kFromTerms, U"({§1})", U"[$1]"},
      {kFromTerms, U"([§1],[§2])", U"[[$1],[$2]]"},
      {U"rational fraction", U"('$1','$2')", U"(($1)/($2))"},
      {U"rational fraction decimal", U"('$1')", U"($1)"},
      {U"rational fraction decimal", U"(#.$1)", U"($0.$1)",
       "The decimal is read as exact, and not as the nearest binary number."},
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
      {U"(list;", U"§1)", U"", kOnlyTheStart},

      // Functions that take their arguments another way
      {U"=log \\log", U"[$1]($2)", U"log($2,$1)"},
      {U"log \\log", U"[$1]{$2}", U"log($2,$1)"},
      {U"=root", U"[$1]($2)", U"root($2,$1)"},
      {U"=sqrt", U"[$1]($2)", U"!This can be read two ways. Write root($2, $1) or sqrt($1)*($2)."},
      {U"=LOG", U"($1)", U"log[$1]", "LOG is read as the natural logarithm. For a spreadsheet's, write log10."},
      {U"=ATAN2", U"($1,$2)", U"atan2($1,$2)", "ATAN2 is read with y first. For a spreadsheet's, swap the arguments."},
      {U"=ATAN2", U"($1;$2)", U"atan2($2,$1)"},
      {U"=BESSELJ =BESSELI", U"($1,$2)", U"!A spreadsheet has the order last. Write besselj(n, x) or besseli(n, x)."},
      {U"degrees", U"($1)", U"(($1)/degree)"},
      {U"radians", U"($1)", U"(($1)*degree)"},
      {U"deg", U"($1)", U"!This can be read two ways. Write degrees($1) or radians($1)."},
      {U"exp2 exp10 log1p", U"($1)", U"!There is no such function here. Write 2^($1), 10^($1) or log(1+($1))."},
      {U"=ArcTan", U"($1,$2)", U"atan2($2,$1)"},
      {U"arctan", U"[$1,$2]", U"atan2($2,$1)"},
      {U"arctan", U"($1,$2)", U"atan2($1,$2)",
       "Two arguments of arctan are read as y, x. For a decimal, write a point."},
      {U"=Around", U"($1,$2)", U"(($1)±($2))"},
      {U"around", U"($1,$2)", U"!This can be read two ways. Write ($1 +/- $2) or round(($1)*10^$2)/10^$2."},
      {U"interval", U"({$1,$2})", U"bounds($1,$2)"},
      {U"continuedfractionperiodic", U"($1,$2)", U"(($1)/($2))"},
      {U"continuedfractionperiodic", U"($1,$2,$3)", U"((($1)+sqrt($3))/($2))"},
      {U"continuedfraction contfrac cfrac cf", U"",
       U"!Such a call is read with one value and at most a count. Write the value alone, or terms as in [3;7,16]."},
      {U"\\binom \\dbinom \\tbinom", U"{$1}{$2}", U"binomial($1,$2)"},
      {U"\\binom \\dbinom \\tbinom", U"$1$2", U"binomial($1,$2)",
       "Without braces, each argument is read as one character."},
      {U"=J_{$1} =J_$1", U"($2)", U"besselj($1,$2)"},
      {U"=I_{$1} =I_$1", U"($2)", U"besseli($1,$2)"},
      {U"bessel_j", U"($1,$2)", U"besselj($1,$2)"},
      {U"bessel_i", U"($1,$2)", U"besseli($1,$2)"},

      // Sums and products that fit none of their own rows
      {U"suminf sumpos sumalt sumnum", U"(@=$2,$1)", U"sum($1,$2)"},
      {U"product", U"($1,$2,$3)", U"prod($1,$2,$3)"},
      {U"prodinf", U"(@=$2,$1)", U"prod($1,$2)"},
      {U"\\sum \\prod Σ ∏ sum_ sum(@= prod(@= sum($1,{ product($1,{ sum($1,@= sum($1,(@,", U"",
       U"!The limits are missing, or are not read in this form. Write sum(1/k!, 0) from k = 0 on, or sum(1/k, 1, 10) "
       U"or prod(k, 1, 10) from 1 to 10."},

      // Generalized fractions
      {U"continuedfractionk", U"($1,$2,{@,1,∞})", U"kfrac($1,$2)"},
      {U"continuedfractionk", U"($1,$2,{@,∞})", U"kfrac($1,$2)"},
      {U"continuedfractionk", U"($1,$2,{@,0,∞})", U"kfrac($1,$2)", nullptr, U"(k-1)"},
      {U"continuedfractionk", U"($1,$2,{@,2,∞})", U"kfrac($1,$2)", nullptr, U"(k+1)"},
      {U"continuedfractionk", U"($1,{@,1,∞})", U"kfrac(1,$1)"},
      {U"continuedfractionk", U"($1,{@,∞})", U"kfrac(1,$1)"},
      {U"continuedfractionk", U"($1,{@,0,∞})", U"kfrac(1,$1)", nullptr, U"(k-1)"},
      {U"continuedfractionk", U"($1,$2,{@,1,$3})", U"kfrac($1,$2,$3)"},
      {U"continuedfractionk", U"($1,$2,{@,0,$3})", U"kfrac($1,$2,($3)+1)", nullptr, U"(k-1)"},
      {U"continuedfractionk", U"($1,$2,{@,$3})", U"kfrac($1,$2,$3)"},
      {U"continuedfractionk", U"($1,{@,1,$3})", U"kfrac(1,$1,$3)"},
      {kFractionSigns, U"_{@=1}^∞\\frac{$1}{$2}", U"kfrac($1,$2)"},
      {kFractionSigns, U"_{@=1}^{$3}\\frac{$1}{$2}", U"kfrac($1,$2,$3)"},
      {kFractionSigns, U"_{@=1}^#\\frac{$1}{$2}", U"kfrac($1,$2,$0)"},
      {U"continuedfractionk", U"",
       U"!Such a fraction runs over k = 1, 2, …. Write it as in kfrac(k^2, 2k+1), or to k = 5 as in kfrac(1, k, 5)."},

      // Roots of polynomials. These programs count the real roots first, so the first is the only one if there is one.
      {U"root", U"($1&,1)", U"polyroot($1)"},
      {U"root", U"($1&,1,#)", U"polyroot($1)"},
      {U"root", U"($1,@,1)", U"polyroot($1)", nullptr, U"x"},
      {U"crootof rootof", U"($1,0)", U"polyroot($1)"},
      {U"rootof", U"($1,$2..$3)", U"polyroot($1,$2,$3)"},
      {U"rootof", U"($1)", U"polyroot($1)"},
      {U"polrootsreal", U"($1)[1]", U"polyroot($1)"},
      {U"solve", U"(@=$2,$3,$1)", U"polyroot($1,$2,$3)", nullptr, U"x"},
      {U"root($1& root($1,@, crootof($1, rootof($1, polrootsreal($1)", U"",
       U"!Choose a root by where it lies. Write polyroot($1, lo, hi), or polyroot($1) to have the roots listed."},
  };
  static const std::vector<Notation> kAll = [] {
    std::vector<Notation> all = loopRows(U"sum nsum summation", U"\\sum\\limits \\sum \\Sigma Σ sum", U"sum");
    const std::vector<Notation> products = loopRows(U"prod product", U"\\prod\\limits \\prod ∏ π", U"prod");
    all.insert(all.end(), products.begin(), products.end());
    all.insert(all.end(), kOthers.begin(), kOthers.end());
    return all;
  }();
  return kAll;
}

}  // namespace cfscope
