package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

func checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check FILE [PROGRAM | -e TEXT | -]",
		Short: "Check a language, or print a program's type",
		Long: `Check reports every fault of the language in FILE. If there is none, it lists the
effects of each interpretation, and the constructs of the host that each derived
rule still needs. It also names each rule that generated code runs slowly, because
it substitutes or stages code at run time. Given a program, it prints that
program's type instead.`,
		Example: `  slift check bool.tr
  slift check bool.tr -e 'half-adder true false'`,
		Args: between(1, 2, "a language file, and perhaps a program"),
	}
	loader, program := newLoader(cmd), newProgramFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		defer collectSeldom()()
		file, err := program.read(args[1:])
		if err != nil {
			return err
		}
		if file == nil {
			lang, err := loader.load(args[0])
			if err != nil {
				return err
			}
			report := handle.Of[derive.Language](lang).Report()
			if len(report.Warnings) > 0 {
				fmt.Fprint(cmd.ErrOrStderr(), source.Report(report.Warnings))
			}
			return output(cmd, lang.Main().Name+": ok\n"+needsOf(lang)+report.String()+slowRules(lang))
		}
		lang, err := loader.runnable(args[0])
		if err != nil {
			return err
		}
		l, options := interp.New(lang, interp.Options{}), command.Limits
		options.Output = cmd.OutOrStdout()
		p, err := command.Compile(cmd.Context(), l, file, options)
		if err != nil {
			return err
		} else if p.Type().IsZero() {
			return output(cmd, "ok\n")
		}
		return output(cmd, l.Format(p.Type())+"\n")
	}
	return cmd
}

// needsOf returns a line for each requirement that is not met, and for the effects of each interpretation.
func needsOf(lang *model.Language) string {
	var out strings.Builder
	for _, need := range lang.Unmet {
		fmt.Fprintf(&out, "still requires the %s %s\n", need.Kind, need.Name)
	}
	table := analysis.Effects(lang)
	for _, h := range lang.Interps {
		var used []string
		for _, e := range lang.Effects {
			if table.OfInterp(h).Uses(e) {
				used = append(used, e.Name+" ("+string(e.Kind)+")")
			}
		}
		for _, fn := range lang.Funcs {
			if table.OfInterp(h)[fn] {
				used = append(used, fn.Name+" (extern)")
			}
		}
		if used == nil {
			used = []string{"none"}
		}
		fmt.Fprintf(&out, "effects of %s: %s\n", h.Name, strings.Join(used, ", "))
	}
	return out.String()
}

// slowRules returns a few lines for each rule that works on syntax while a program runs.
func slowRules(lang *model.Language) string {
	if language.Runnable(lang) != nil {
		return ""
	}
	var out strings.Builder
	for _, slow := range ir.Compile(lang, ir.Options{}).SlowRules() {
		rule := slow.Rule
		fmt.Fprintf(&out, "%s: the rule %s(%s) %s\n", rule.Pos, rule.Interp.Name, rule.Con.Name, slow.Does)
		fmt.Fprintf(&out, "  why: %s\n  way out: %s\n", slow.Reason, slow.Remedy)
	}
	return out.String()
}
