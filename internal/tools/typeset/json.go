package typeset

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/settings"
	"github.com/slift-lang/slift/internal/tools/judgement"
	"github.com/slift-lang/slift/lift/term"
)

// JSONVersion is that of the shape in docs/rules.md. It changes when a field goes
// or changes its meaning, and not when one is added.
const JSONVersion = 1

type jsonDocument struct {
	Format          string               `json:"format"`
	Version         int                  `json:"version"`
	Language        string               `json:"language"`
	Doc             string               `json:"doc"`
	Settings        []string             `json:"settings,omitempty"`
	Interpretations []jsonInterpretation `json:"interpretations"`
	Constructs      []jsonConstruct      `json:"constructs"`
	Functions       []jsonFunction       `json:"functions"`
}

type jsonInterpretation struct {
	Name       string       `json:"name"`
	Doc        string       `json:"doc"`
	Parameters []string     `json:"parameters"`
	Result     string       `json:"result"`
	Judgement  string       `json:"judgement"`
	Effects    []jsonEffect `json:"effects"`
}

type jsonEffect struct {
	Name   string           `json:"name"`
	Module string           `json:"module"`
	Kind   model.EffectKind `json:"kind"`
}

type jsonConstruct struct {
	Name         string             `json:"name"`
	Module       string             `json:"module"`
	Doc          string             `json:"doc"`
	Sort         string             `json:"sort"`
	Operands     []jsonOperand      `json:"operands"`
	Hidden       bool               `json:"hidden"`
	Variable     bool               `json:"variable"`
	Abbreviation bool               `json:"abbreviation"`
	LiftedFrom   string             `json:"liftedFrom,omitzero"`
	Notations    []jsonNotation     `json:"notations"`
	Translation  []jsonEquation     `json:"translation"`
	Rules        []jsonRule         `json:"rules"`
	Substitution []jsonSubstitution `json:"substitution,omitzero"`
}

type jsonOperand struct {
	Name       string   `json:"name"`
	Sort       string   `json:"sort"`
	Binders    []int    `json:"binders"`
	Sequential bool     `json:"sequential"`
	Exported   bool     `json:"exported"`
	Inferred   bool     `json:"inferred"`
	Computed   bool     `json:"computed,omitzero"`
	Binds      []string `json:"binds,omitempty"`
}

type jsonNotation struct {
	Text          string `json:"text"`
	Level         *int   `json:"level,omitzero"`
	Associativity string `json:"associativity,omitzero"`
}

type jsonRule struct {
	Interpretation string          `json:"interpretation"`
	Derived        bool            `json:"derived"`
	Meta           string          `json:"meta"`
	Text           string          `json:"text"`
	Equations      []jsonEquation  `json:"equations"`
	Inferences     []jsonInference `json:"inferences"`
	Derivations    [][]jsonStep    `json:"derivations,omitzero"`
}

type jsonInference struct {
	Name       string        `json:"name"`
	Premises   []jsonFormula `json:"premises"`
	Conclusion jsonFormula   `json:"conclusion"`
}

type jsonFormula struct {
	Kind judgement.Kind `json:"kind"`
	Text string         `json:"text"`
}

type jsonStep struct {
	Reason string `json:"reason,omitzero"`
	Meta   string `json:"meta"`
	Text   string `json:"text"`
}

type jsonSubstitution struct {
	Left       string   `json:"left"`
	Right      string   `json:"right"`
	Conditions []string `json:"conditions"`
}

type jsonFunction struct {
	Name       string         `json:"name"`
	Module     string         `json:"module"`
	Doc        string         `json:"doc"`
	Parameters []string       `json:"parameters"`
	Result     string         `json:"result"`
	Extern     bool           `json:"extern"`
	Equations  []jsonEquation `json:"equations"`
}

// JSON returns the document in the shape that docs/rules.md describes.
func JSON(doc *judgement.Document) string {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	main := doc.Language.Main()
	// Encoding cannot fail: the writer never does, and every field is of a plain type.
	_ = encoder.Encode(jsonDocument{
		Format: "slift-rules", Version: JSONVersion, Language: main.Name, Doc: main.Doc,
		Settings: settings.Write(doc.Language.Settings),
		Interpretations: mapped(doc.Interpretations, func(h judgement.Interpretation) jsonInterpretation {
			effects := mapped(h.Effects, func(e *model.Effect) jsonEffect { return jsonEffect{e.Name, e.Module.Name, e.Kind} })
			return jsonInterpretation{h.Name, h.Doc, mapped(h.Params, (*term.Sort).String), h.Result.String(), h.Schema.String(), effects}
		}),
		Constructs: mapped(doc.Constructs, func(c *judgement.Construct) jsonConstruct { return constructJSON(doc, c) }),
		Functions: mapped(slices.Concat(doc.Functions, doc.Loops), func(f judgement.Definition) jsonFunction {
			return jsonFunction{f.Name, f.Module.Name, f.Doc, mapped(f.Params, (*term.Sort).String), f.Result.String(), f.Extern, mapped(f.Clauses, equationJSON)}
		}),
	})
	return out.String()
}

func constructJSON(doc *judgement.Document, c *judgement.Construct) jsonConstruct {
	j := jsonConstruct{
		Name: c.Name, Module: c.Module.Name, Doc: c.Comment(), Sort: c.Sort.String(), Operands: []jsonOperand{},
		Hidden: c.Hidden, Variable: c.Variable, Abbreviation: c.Abbreviation,
		Translation: mapped(c.Translation, equationJSON),
		Rules:       mapped(c.Rules, func(rule judgement.Rule) jsonRule { return ruleJSON(doc, rule) }),
		Notations: mapped(c.Notations, func(n judgement.Notation) jsonNotation {
			if n.Closed {
				return jsonNotation{Text: n.Text.String()}
			}
			return jsonNotation{n.Text.String(), &n.Level, n.Assoc}
		}),
	}
	for i, o := range c.Operands {
		j.Operands = append(j.Operands, jsonOperand{c.OperandNames[i], o.Sort.String(), append([]int{}, o.Binders...), o.Sequential, false, o.Inferred, o.Computed, mapped(c.BoundSorts(i), (*term.Sort).String)})
	}
	for _, i := range c.Exports {
		j.Operands[i].Exported = true
	}
	if c.LiftedFrom != nil {
		j.LiftedFrom = c.LiftedFrom.Name
	}
	if doc.Subst {
		j.Substitution = mapped(c.Substitutions, func(s judgement.Substitution) jsonSubstitution {
			return jsonSubstitution{s.Left.String(), s.Right.String(), mapped(s.Conditions, judgement.Text.String)}
		})
	}
	return j
}

func ruleJSON(doc *judgement.Document, rule judgement.Rule) jsonRule {
	formula := func(f judgement.Formula) jsonFormula { return jsonFormula{f.Kind, f.Text.String()} }
	j := jsonRule{
		Interpretation: rule.Interp.Name, Derived: rule.Derived,
		Meta: strings.TrimSuffix(render.Rule(rule.Rule), "\n"), Text: rule.Compact.String(),
		Equations: mapped(rule.Clauses, equationJSON),
		Inferences: mapped(rule.Inferences, func(path judgement.Inference) jsonInference {
			return jsonInference{path.Name, mapped(path.Premises, formula), formula(path.Conclusion)}
		}),
	}
	if doc.Steps {
		j.Derivations = mapped(rule.Derivations, func(steps []judgement.Step) []jsonStep {
			return mapped(steps, func(s judgement.Step) jsonStep { return jsonStep{s.Reason, metaStep(steps[0], s), s.Block.String()} })
		})
	}
	return j
}
