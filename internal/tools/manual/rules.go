package manual

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/judgement"
)

func (p *page) judgements() {
	p.put("<table>\n")
	for _, h := range p.Interpretations {
		p.element(`<tr><td class="math schema">`, h.Schema, "</td>")
		p.put(`<td><div class="signature">%s : %s</div>`+"\n", h.Name, judgement.Arrow(h.Params, h.Result))
		p.prose(h.Doc)
		p.put("</td></tr>\n")
	}
	p.put(`</table>
<p>A rule says that what is under its bar holds if all the premises over it do. Premises run from left to right,
with their effects. What stands before <span class="math">⊢</span> is in force for one judgement, and
<span class="math">⇑</span> says that it ends with an error or a failure. <code>Program text</code> is set apart from
<span class="math"><var>variables</var></span>, and a name with <span class="math"><var>@</var></span> is new at each use.
A rule with many paths is given as an equation, which takes the first branch
<span class="math"><var>pattern</var> ▷ <var>result</var></span> that fits.</p>
`)
}

// internal reports whether c is hidden, and is not shown with the construct that it was lifted from.
func internal(c *judgement.Construct) bool {
	return c.Hidden && (c.LiftedFrom == nil || c.LiftedFrom.Hidden)
}

// constructs writes what programs can use, module by module, the language's own first.
func (p *page) constructs() {
	for _, m := range slices.Backward(p.Language.Modules) {
		started := false
		for _, c := range p.Constructs {
			if c.Module != m || internal(c) {
				continue
			}
			if !started {
				if p.put("<h3>Module %s</h3>\n", m.Name); m != p.Language.Main() {
					p.prose(m.Doc)
				}
			}
			started = true
			p.construct(c)
		}
	}
}

func (p *page) hidden() {
	p.put("<p>Programs cannot write these, but the rules above name them.</p>\n")
	for _, c := range p.Constructs {
		if internal(c) {
			p.construct(c)
		}
	}
}

func (p *page) construct(c *judgement.Construct) {
	p.put(`<article id="%s">`+"\n"+`<h4><a href="#%s">%s</a>`, p.ids[c.Con], p.ids[c.Con], c.Name)
	p.put(` <span class="signature">%s</span></h4>`+"\n", c.Signature()[len(c.Name)+1:])
	p.prose(c.Comment())
	for _, n := range c.Notations {
		// A translation rule may show the notation already.
		if len(c.Translations) == 0 || !strings.HasPrefix(c.Translations[0].String(), n.Text.String()) {
			p.block("form", judgement.Block{{Text: n.Text}})
		}
	}
	if len(c.Translations) > 0 {
		p.block("form", slices.Concat(c.Translations...))
	}
	if len(c.Rules) > 0 {
		p.put(`<div class="rules">` + "\n")
		for _, rule := range c.Rules {
			p.rule(rule)
		}
		p.put("</div>\n")
	}
	for _, rule := range c.Rules {
		p.derivations(rule)
	}
	if c.Con.Binds() || c.Variable {
		p.put("<details><summary>Substitution</summary>\n")
		for _, s := range c.Substitutions {
			p.block("form", s.Block())
		}
		p.put(`<div class="signature">%s</div></details>`+"\n", c.Binds())
	}
	p.put("</article>\n")
}

func (p *page) rule(rule judgement.Rule) {
	if len(rule.Inferences) == 0 {
		p.block("block", rule.Compact)
	}
	for _, path := range rule.Inferences {
		p.put(`<figure class="rule"><div class="math"><div class="premises">`)
		for _, premise := range path.Premises {
			p.element("<span>", premise.Text, "</span> ")
		}
		p.element(`</div><div class="conclusion">`, path.Conclusion.Text, "</div></div>")
		p.put("<figcaption>%s</figcaption></figure>\n", path.Name)
	}
}

func (p *page) derivations(rule judgement.Rule) {
	if len(rule.Derivations) == 0 {
		return
	}
	what := rule.Interp.Name
	switch judgement.FormOf(p.Language, rule.Interp) {
	case judgement.Evaluates:
		what = "evaluation"
	case judgement.HasType:
		what = "type"
	}
	p.put("<details><summary>How the %s rule is derived</summary>\n", what)
	for _, steps := range rule.Derivations {
		p.put(`<ol class="steps">` + "\n")
		for _, step := range steps {
			p.put("<li>")
			if p.block("block", step.Block); step.Reason != "" {
				p.put(`<div class="reason">by %s</div>`, step.Reason)
			}
			p.put("</li>\n")
		}
		p.put("</ol>\n")
	}
	p.put("</details>\n")
}

func (p *page) functions() {
	for _, f := range p.Functions {
		p.put(`<article>`+"\n"+`<h4>%s <span class="signature">: %s</span></h4>`+"\n", f.Name, judgement.Arrow(f.Params, f.Result))
		if p.prose(f.Doc); f.Extern {
			p.put("<p>The program that embeds the language supplies it.</p>\n")
		} else {
			p.block("block", f.Equations)
		}
		p.put("</article>\n")
	}
}

// users returns the names of the interpretations that may use e.
func (p *page) users(e *model.Effect) (names []string) {
	for _, h := range p.Interpretations {
		if slices.Contains(h.Effects, e) {
			names = append(names, h.Name)
		}
	}
	return names
}
