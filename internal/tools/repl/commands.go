package repl

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/internal/tools/inspect"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// An action is what an entry asks for.
type action struct {
	name, argument, help string
	run                  func(*repl, context.Context, *source.File) error
}

// The arguments that actions take.
const (
	program   = "PROGRAM"
	construct = "CONSTRUCT"
)

// actions returns the commands. The first that a prefix fits is taken.
func actions() []action {
	return []action{
		{"type", program, "print the program's type, without running it", (*repl).showType},
		{"desugar", program, "print the program translated to the host", (*repl).desugar},
		{"trace", program, "run the program, and print its evaluation as a tree", (*repl).trace},
		{"reload", "", "read the files of the language, the inputs and the values again", (*repl).reloadFiles},
		{"rule", construct, "print the rules of a construct, given by its name or a token", (*repl).rule},
		{"inputs", "", "print the inputs and the functions, with their types", (*repl).showInputs},
		{"values", "FILE|JSON", "give the inputs the values of a JSON object", (*repl).takeValues},
		{"help", "", "print this list", (*repl).help},
		{"quit", "", "end the REPL", (*repl).quit},
	}
}

// Help lists the commands.
func Help() string {
	var out strings.Builder
	for _, c := range actions() {
		fmt.Fprintf(&out, "  %-18s %s\n", ":"+c.name+" "+c.argument, c.help)
	}
	fmt.Fprintf(&out, "  %-18s %s\n", ":{ ... :}", "take the lines between these two as one entry")
	return out.String() + "\nA command may be cut short, as in :t. An incomplete program goes on in the next line."
}

// split returns what an entry asks for, and the text that it asks it of.
func split(text string) (action, string, error) {
	if len(text) < 2 || text[0] != ':' || !unicode.IsLetter(rune(text[1])) {
		return action{argument: program, run: (*repl).evaluate}, text, nil
	}
	name := strings.Fields(text[1:])[0]
	var names []string
	for _, c := range actions() {
		names = append(names, c.name)
		if strings.HasPrefix(c.name, name) {
			return c, strings.TrimLeft(text[1+len(name):], " \t"), nil
		}
	}
	hint := source.Suggest(name, slices.Values(names))
	if hint == "" {
		hint = "; :help lists them"
	}
	return action{}, "", fmt.Errorf("there is no command :%s%s", name, hint)
}

// say prints a line. The output keeps any error.
func (r *repl) say(line string) error {
	fmt.Fprintln(r.out, line)
	return nil
}

func (r *repl) evaluate(ctx context.Context, file *source.File) error {
	options := command.Limits
	options.Input, options.Output = r.in.until(ctx), r.out
	p, err := r.environment.Compile(ctx, file, options)
	if err != nil {
		return err
	}
	v, err := r.environment.Evaluate(ctx, p)
	if err != nil {
		return err
	}
	return r.say(r.environment.Language().Answer(v, p.Type()))
}

func (r *repl) showType(ctx context.Context, file *source.File) error {
	p, err := r.environment.Compile(ctx, file, command.Limits)
	if err != nil {
		return err
	} else if p.Type().IsZero() {
		return r.say("ok")
	}
	return r.say(r.environment.Language().Format(p.Type()))
}

func (r *repl) desugar(ctx context.Context, file *source.File) error {
	text, err := inspect.Desugar(ctx, r.lang, r.given, file, false)
	if err != nil {
		return err
	}
	return r.say(text)
}

func (r *repl) trace(ctx context.Context, file *source.File) error {
	return inspect.Trace(ctx, r.lang, r.given, file, inspect.TraceLimit, r.in.until(ctx), r.out)
}

func (r *repl) reloadFiles(context.Context, *source.File) error {
	if err := r.reload(); err != nil {
		return fmt.Errorf("%sthe language stays as it was", source.Report(err))
	}
	return r.say("reloaded " + r.lang.Main().Name)
}

func (r *repl) rule(_ context.Context, file *source.File) error {
	word := strings.TrimSpace(file.Text)
	var texts []string
	for _, c := range inspect.Constructs(r.lang, word) {
		text := ""
		for line := range strings.Lines(c.Doc) {
			text += strings.TrimSpace("// "+line) + "\n"
		}
		texts = append(texts, text+strings.TrimSpace(inspect.Rules(r.lang, c)))
	}
	if texts == nil {
		return fmt.Errorf("no construct has the name or the token %s%s", word, source.Suggest(word, slices.Values(r.constructWords())))
	}
	return r.say(strings.Join(texts, "\n\n"))
}

func (r *repl) help(context.Context, *source.File) error { return r.say(Help()) }

func (r *repl) quit(context.Context, *source.File) error {
	r.done = true
	return nil
}
