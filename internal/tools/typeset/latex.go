package typeset

import (
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/tools/judgement"
)

// The preamble asks only for what every installation of LaTeX has.
const preamble = `% Written by slift derive. The commands below set the look of every rule.
\documentclass{article}
\usepackage{amssymb,graphicx}
\setlength{\oddsidemargin}{0pt}
\setlength{\textwidth}{6.3in}
\setlength{\topmargin}{-0.4in}
\setlength{\textheight}{9.2in}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6ex}
\setlength{\emergencystretch}{3em}
\raggedbottom

% Program text, a variable, and the name of a function.
\newcommand{\sltoken}[1]{\texttt{\frenchspacing#1}}
\newcommand{\slvariable}[1]{\textit{#1}}
\newcommand{\slfunction}[1]{\textsf{#1}}
% A letter of the Cyrillic font that comes with amssymb.
\DeclareFontFamily{U}{wncy}{}
\DeclareFontShape{U}{wncy}{m}{n}{<->wncyr10}{}
\newcommand{\slcyrillic}[1]{{\usefont{U}{wncy}{m}{n}\char#1}}
% A character that these fonts lack: its code, then itself. Under XeLaTeX or
% LuaLaTeX, with a font that has it, let this be #2.
\newcommand{\slcharacter}[2]{{\fboxsep=1pt\fbox{\normalfont\tiny U+#1}}}
% A box, made smaller if it is wider than the page.
\newsavebox{\slbox}
\newcommand{\slfit}[1]{\sbox{\slbox}{#1}\leavevmode
  \ifdim\wd\slbox>\linewidth\resizebox{\linewidth}{!}{\usebox{\slbox}}\else\usebox{\slbox}\fi}
% A rule: its name, its premises, and its conclusion.
\newcommand{\slrule}[3]{\slfit{$\displaystyle
  \frac{\mbox{\begin{tabular}[b]{@{}c@{}}#2\end{tabular}}}{\mbox{\begin{tabular}[t]{@{}c@{}}#3\end{tabular}}}$~{\footnotesize\textsc{#1}}}%
  \hskip 2.5em plus 1fil\ignorespaces}
\newenvironment{slrules}{\par\medskip\centering\lineskip=3ex\lineskiplimit=3ex}{\par\medskip}
% A line of an equation, indented by so many spaces, and the reason for a step.
\newcommand{\slline}[2]{{\parskip=0pt\par\slfit{\hspace{1em}\hspace{#1ex}\strut#2}\par}}
\newcommand{\slreason}[1]{{\parskip=0pt\par\nopagebreak\raggedright\leftskip=5em\footnotesize by #1\par}}

\begin{document}
`

// LaTeX returns the rules as a whole document.
func LaTeX(doc *judgement.Document) string {
	var out strings.Builder
	line := func(parts ...string) { out.WriteString(strings.Join(parts, "") + "\n") }
	block := func(b judgement.Block) {
		for _, l := range wrapped(b, 96) {
			line(`\slline{`, strconv.Itoa(l.Indent), "}{", formula(l.Text), "}")
		}
	}
	heading := func(name, sorts, comment string) {
		line("\n", `\subsection*{`, escaped(name, false), `\quad{\normalfont\small`, " ", code(sorts), "}}")
		if comment != "" {
			line(prose(comment), "\n")
		}
	}
	main := doc.Language.Main()
	line(preamble, "\n", `\section*{`, escaped(main.Name, false), "}\n", prose(main.Doc))
	if len(doc.Constructs) == 0 {
		line("\n", prose(nothing(doc)))
	}
	for _, c := range doc.Constructs {
		heading(c.Name, strings.TrimPrefix(c.Signature(), c.Name+" : "), c.Comment())
		block(slices.Concat(c.Translations...))
		for _, rule := range c.Rules {
			for _, steps := range rule.Derivations {
				line(`\medskip`)
				block(steps[0].Block)
				for _, step := range steps[1:] {
					block(continued(step.Block))
					line(`\slreason{`, escaped(step.Reason, false), "}")
				}
			}
			if len(rule.Inferences) == 0 {
				line(`\medskip`)
				block(rule.Compact)
				continue
			}
			line(`\begin{slrules}`)
			for _, path := range rule.Inferences {
				line(`\slrule{`, escaped(path.Name, false), "}\n  {", table(path.Premises), "}\n  {", table([]judgement.Formula{path.Conclusion}), "}")
			}
			line(`\end{slrules}`)
		}
		block(substitutions(c))
	}
	for _, f := range doc.Functions {
		heading(f.Name, judgement.Arrow(f.Params, f.Result), f.Doc)
		block(f.Equations)
	}
	line("\n", `\end{document}`)
	return out.String()
}

// continued returns b as the right side of an equation in a chain.
func continued(b judgement.Block) judgement.Block {
	lines := mapped(b, func(l judgement.Line) judgement.Line { return judgement.Line{Indent: l.Indent + 5, Text: l.Text} })
	lines[0] = judgement.Line{Indent: 2, Text: append(judgement.Text{{Style: judgement.Mark, Text: "= "}}, b[0].Text...)}
	return lines
}

func table(formulas []judgement.Formula) string {
	return strings.Join(mapped(rows(formulas, 76), func(row []judgement.Text) string {
		// The braces keep the line break before from taking a [ or a * as its own.
		return "{" + strings.Join(mapped(row, formula), `\qquad `) + "}"
	}), "\\\\\n   ")
}

func formula(t judgement.Text) string {
	return strings.Join(mapped(t, func(span judgement.Span) string {
		switch span.Style {
		case judgement.Token:
			return code(span.Text)
		case judgement.Function:
			return `\slfunction{` + escaped(span.Text, false) + "}"
		case judgement.Variable:
			stem, index, primes := judgement.Subscript(span.Text)
			text := `\slvariable{` + escaped(stem, false) + "}"
			if index != "" {
				primes += "_{" + index + "}"
			}
			if primes != "" {
				text += "$" + primes + "$"
			}
			return text
		}
		return signs(span.Text)
	}), "")
}

func code(text string) string { return `\sltoken{` + escaped(text, true) + "}" }

// prose returns a comment, with what it has in backquotes as code.
func prose(comment string) string {
	return strings.Join(mapped(judgement.Paragraphs(comment), func(paragraph judgement.Text) string {
		return strings.Join(mapped(paragraph, func(span judgement.Span) string {
			// TeX reads a line at a time, into a buffer of a fixed size.
			lines := span.Text
			if len(lines) > 200 {
				lines = strings.ReplaceAll(lines, " ", "\n")
			}
			return strings.Join(mapped(strings.Split(lines, "\n"), func(line string) string {
				if span.Style == judgement.Token {
					return code(line)
				}
				return escaped(line, false) + "{}"
			}), "\n")
		}), "")
	}), "\n\n")
}
