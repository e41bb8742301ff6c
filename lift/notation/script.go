package notation

import (
	"context"
	"strings"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// parseScript reads a whole file, whose first line may name the command that runs it, after #!.
// That line is passed over, unless the language reads it: # and ! may be tokens.
func (g *Grammar) parseScript(ctx context.Context, file *source.File, sort *term.Sort, space *workspace) (*Node, error) {
	end := len(file.Text)
	n, err := g.parseComposed(ctx, file, 0, end, sort, nil, space)
	if err == nil || !strings.HasPrefix(file.Text, "#!") || g.lexicon.commentAt(file.Text).close != "" {
		return n, err
	}
	line, rest, _ := strings.Cut(file.Text, "\n")
	n, restErr := g.parseComposed(ctx, file, end-len(rest), end, sort, nil, space)
	isCommand := strings.HasPrefix(strings.TrimSpace(line[len("#!"):]), "/")
	if restErr != nil && !isCommand && source.All(err)[0].Pos.Offset > len("#") {
		return nil, err
	}
	return n, restErr
}
