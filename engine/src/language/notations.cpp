#include "language/notations.h"

#include <vector>

namespace cfscope {

std::span<const Notation> prompts() {
  static const std::vector<Notation> kPrompts{
      {U"%#= (%o#) out[#]= out[#]: out[#]//$1=", U"", U"out"},
      {U"? gp> (#:#)gp> (%i#) in[#]:= in[#]: sage: >>> >", U"", U"in"},
      {U"%S %T %U", U"A#", U""},
      {U"lazy", U"list", U""},
      {U"@:=", U"", U""},
  };
  return kPrompts;
}

std::span<const Notation> notations() {
  constexpr auto kSums = U"sum nsum summation";
  constexpr auto kSumSigns = U"\\sum\\limits \\sum Σ sum";
  constexpr auto kFractionSigns = U"K \\mathrm{K} \\operatorname{K} \\mathop{K} \\mathcal{K}";
  constexpr auto kFromTerms = U"fromcontinuedfraction continuedfraction";
  constexpr auto kPell =
      U"!This is Pell's equation. For its least solutions with 1 and with -1, write sqrt($1): with --exact, or on the "
      U"screen followed by Why?.";
  constexpr auto kClosest =
      U"!Write $1 alone, with --max-denominator $2, or with $2 in the field of the Convergents panel.";
  static const std::vector<Notation> kNotations{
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
      {U"]", U"_{@=1}^∞", U"]"},
      {U"]", U"_{@\\ge1}", U"]"},
      {U"]", U"_{@\\geq1}", U"]"},
      {U"]", U"_{@=$1}", U"!A pattern runs over k = 1, 2, … for ever. Write it so, as in [2;(1,2k,1)]."},

      // Names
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
      {U"float mpf decimal fraction rational =S sympify", U"('$1'…)", U"($1)"},
      {U"evalf", U"[#]($1)", U"($1)"},
      {U"rational fraction", U"($1,$2)", U"(($1)/($2))"},
      {U"continuedfraction fromcontinuedfraction contfrac cfrac cf cfdisrep continuedfractionreduce "
       U"continuedfractioniterator continuedfractionlist =N evalf numericalapprox",
       U"($1…)", U"($1)"},
      {U"<", U"§1>", U"[$1]"},
      {U"convert", U"($1,confrac…)", U"($1)"},
      {U"n", U"[$1…]", U"($1)"},
      {U"float float64 bfloat mpf integer rational fraction list vecsmall =S =RR =QQ =ZZ =AA =RDF", U"($1)", U"($1)"},
      {U".n .evalf .numericalapprox .continuedfraction .value .doit", U"(…)", U""},
      {U"//N //continuedfraction", U"", U""},
      {U"]~", U"", U"]"},
      {U"(list;", U"§1)", U""},

      // Functions that take their arguments another way
      {U"=log \\log", U"[$1]($2)", U"log($2,$1)"},
      {U"log \\log", U"[$1]{$2}", U"log($2,$1)"},
      {U"=root", U"[$1]($2)", U"root($2,$1)"},
      {U"=sqrt", U"[$1]($2)", U"!This can be read two ways. Write root($2, $1) or sqrt($1)*($2)."},
      {U"=LOG", U"($1)", U"log[$1]", "LOG is read as the natural logarithm. For a spreadsheet's, write log10."},
      {U"=ATAN2", U"($1,$2)", U"atan2($1,$2)", "ATAN2 is read with y first. For a spreadsheet's, swap the arguments."},
      {U"=ArcTan", U"($1,$2)", U"atan2($2,$1)"},
      {U"arctan", U"[$1,$2]", U"atan2($2,$1)"},
      {U"arctan", U"($1,$2)", U"atan2($1,$2)",
       "Two arguments of arctan are read as y, x. For a decimal, write a point."},
      {U"around", U"($1,$2)", U"(($1)±($2))"},
      {U"interval", U"({$1,$2})", U"bounds($1,$2)"},
      {U"continuedfractionperiodic", U"($1,$2)", U"(($1)/($2))"},
      {U"continuedfractionperiodic", U"($1,$2,$3)", U"((($1)+sqrt($3))/($2))"},
      {U"continuedfraction contfrac cfrac cf", U"",
       U"!Such a call is read with one value and at most a count. Write the value alone, or terms as in [3;7,16]."},
      {U"\\binom \\dbinom", U"{$1}{$2}", U"binomial($1,$2)"},
      {U"=J_{$1} =J_$1", U"($2)", U"besselj($1,$2)"},
      {U"=I_{$1} =I_$1", U"($2)", U"besseli($1,$2)"},
      {U"bessel_j", U"($1,$2)", U"besselj($1,$2)"},
      {U"bessel_i", U"($1,$2)", U"besseli($1,$2)"},

      // Sums. ∑(start) stands before a term that reaches to the end of its product.
      {kSums, U"($1,{@,$2,∞})", U"sum($1,$2)"},
      {kSums, U"($1,{@,∞})", U"sum($1)"},
      {kSums, U"($1,(@,$2,∞))", U"sum($1,$2)"},
      {kSums, U"($1,@,$2,∞)", U"sum($1,$2)"},
      {kSums, U"($1,@=$2..∞)", U"sum($1,$2)"},
      {U"suminf sumpos sumalt sumnum", U"(@=$2,$1)", U"sum($1,$2)"},
      {kSumSigns, U"_{@=$1}^∞", U"∑($1)"},
      {kSumSigns, U"_(@=$1)^∞", U"∑($1)"},
      {kSumSigns, U"^∞_{@=$1}", U"∑($1)"},
      {kSumSigns, U"_{@\\ge$1}", U"∑($1)"},
      {kSumSigns, U"_{@\\geq$1}", U"∑($1)"},
      {kSumSigns, U"_{@≥$1}", U"∑($1)"},
      {U"Σ", U"@=0^∞", U"∑(0)"},
      {U"Σ", U"@=1^∞", U"∑(1)"},
      {U"\\sum Σ sum_ sum(@= sum($1,{ sum($1,@= sum($1,(@,", U"",
       U"!A sum needs its start, and runs to infinity. Write sum(1/k!, 0) from k = 0, or sum(1/k!) from k = 1."},

      // Generalized fractions
      {U"continuedfractionk", U"($1,$2,{@,1,∞})", U"kfrac($1,$2)"},
      {U"continuedfractionk", U"($1,$2,{@,∞})", U"kfrac($1,$2)"},
      {U"continuedfractionk", U"($1,$2,{@,0,∞})", U"kfrac($1,$2)", nullptr, U"(k-1)"},
      {U"continuedfractionk", U"($1,$2,{@,2,∞})", U"kfrac($1,$2)", nullptr, U"(k+1)"},
      {U"continuedfractionk", U"($1,{@,1,∞})", U"kfrac(1,$1)"},
      {U"continuedfractionk", U"($1,{@,∞})", U"kfrac(1,$1)"},
      {U"continuedfractionk", U"($1,{@,0,∞})", U"kfrac(1,$1)", nullptr, U"(k-1)"},
      {kFractionSigns, U"_{@=1}^∞\\frac{$1}{$2}", U"kfrac($1,$2)"},
      {U"continuedfractionk", U"",
       U"!Such a fraction runs over k = 1, 2, … for ever. Write it as in kfrac(k^2, 2k+1)."},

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
  return kNotations;
}

}  // namespace cfscope
