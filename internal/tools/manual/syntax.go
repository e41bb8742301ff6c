package manual

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/settings"
	"github.com/slift-lang/slift/internal/tools/judgement"
	"github.com/slift-lang/slift/lift/term"
)

// syntax writes a table of notations for each sort.
func (p *page) syntax() {
	lang := p.Language
	p.put("<p>")
	if lang.Start != nil {
		p.put("A program is of the sort %s. ", lang.Start.Name)
	}
	p.put(`A higher level binds tighter, a form with no level is tighter than any, and parentheses group. ` +
		`<span class="math">{<var>a</var>}?</span> is optional, <span class="math">{<var>a</var>}*</span> repeats, ` +
		`<span class="math">{<var>a</var>}+</span> repeats at least once, and a separator stands after a slash.`)
	for _, s := range settings.Describe(lang.Settings) {
		p.put(markup(" "+strings.ReplaceAll(s.Format, "%s", "<code>%s</code>")), s.Texts...)
	}
	p.put("</p>\n")
	for _, sort := range p.sorts() {
		p.notations(sort)
	}
}

// sorts returns the sorts in the order in which a program comes to them, and then the rest.
func (p *page) sorts() (order []*model.Sort) {
	var add func(*term.Sort)
	add = func(s *term.Sort) {
		for _, declared := range p.Language.Sorts {
			if declared.Equal(s) && !slices.Contains(order, declared) {
				order = append(order, declared)
			}
		}
		for _, part := range s.Args {
			add(part)
		}
	}
	if p.Language.Start != nil {
		add(p.Language.Start)
	}
	for i := 0; i < len(order); i++ {
		for _, c := range p.Constructs {
			for _, o := range c.Operands {
				if !c.Hidden && order[i].Equal(c.Sort) {
					add(o.Sort)
				}
			}
		}
	}
	for _, s := range p.Language.Sorts {
		add(s.Sort)
	}
	return order
}

func (p *page) notations(sort *model.Sort) {
	type row struct {
		judgement.Notation
		con *judgement.Construct
	}
	var rows []row
	for _, c := range p.Constructs {
		for _, n := range c.Notations {
			if n.Closed {
				n.Level = math.MaxInt
			}
			if !c.Hidden && c.Sort.Equal(sort.Sort) {
				rows = append(rows, row{n, c})
			}
		}
	}
	if len(rows) == 0 {
		return
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(a.Level, b.Level) })
	p.put("<h3>%s</h3>\n", sort.Name)
	p.prose(sort.Doc)
	p.put(`<table class="syntax">` + "\n<tr><th>Form</th><th>Level</th><th>Construct</th></tr>\n")
	for _, r := range rows {
		level := strconv.Itoa(r.Level) + " " + r.Assoc
		if r.Closed {
			level = ""
		}
		p.element(`<tr><td class="math">`, r.Text, "</td>")
		p.put(`<td>%s</td><td><a href="#%s">%s</a></td></tr>`+"\n", level, p.ids[r.con.Con], r.con.Name)
	}
	p.put("</table>\n")
}
