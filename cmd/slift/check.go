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
	"github.com/slift-lang/slift/internal/tools/inputs"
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
program's type instead.` + inputsHelp + `
Given no program, check reports the faults of that file too.`,
		Example: `  slift check bool.tr
  slift check bool.tr -e 'half-adder true false'
  slift check --inputs shop.inputs pricing.tr autumn.rule`,
		Args: between(1, 2, "a language file, and perhaps a program"),
	}
	loader, program := newLoader(cmd), newProgramFlag(cmd)
	flags := newInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		defer collectSeldom()()
		file, err := program.read(args[1:])
		if err != nil {
			return err
		}
		given, err := flags.read(args)
		if err != nil {
			return err
		}
		lang, err := loader.load(args[0])
		if err != nil {
			return err
		}
		if file == nil {
			return checkLanguage(cmd, lang, given)
		}
		return checkProgram(cmd, lang, given, file)
	}
	return cmd
}

func checkLanguage(cmd *cobra.Command, lang *model.Language, given inputs.Given) error {
	report := handle.Of[derive.Language](lang).Report()
	if len(report.Warnings) > 0 {
		fmt.Fprint(cmd.ErrOrStderr(), source.Report(report.Warnings))
	}
	verdict := lang.Main().Name + ": ok\n"
	if given.Types != nil {
		_, err := environmentOf(lang, given)
		if err != nil {
			return err
		}
		verdict += given.Types.Name + ": ok\n"
	}
	return output(cmd, verdict+needsOf(lang)+report.String()+slowRules(lang))
}

func checkProgram(cmd *cobra.Command, lang *model.Language, given inputs.Given, file *source.File) error {
	e, err := environmentOf(lang, given)
	if err != nil {
		return err
	}
	options := command.Limits
	options.Output = cmd.OutOrStdout()
	p, err := e.Compile(cmd.Context(), file, options)
	if err != nil {
		return err
	} else if p.Type().IsZero() {
		return output(cmd, "ok\n")
	}
	return output(cmd, e.Language().Format(p.Type())+"\n")
}

// environmentOf returns that in which programs are checked, or an error if lang has none.
func environmentOf(lang *model.Language, given inputs.Given) (*command.Environment, error) {
	err := language.Runnable(lang)
	if err != nil {
		return nil, err
	}
	return given.Environment(lang, interp.Options{})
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
