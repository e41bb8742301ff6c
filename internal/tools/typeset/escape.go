package typeset

import (
	"fmt"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// escaped returns LaTeX that prints text as it is. The standard fonts have all of
// ASCII only in the typewriter face, so prose borrows its odd signs from there.
func escaped(text string, typewriter bool) string {
	var out strings.Builder
	for _, r := range norm.NFC.String(text) {
		switch {
		case r == ' ' && typewriter:
			out.WriteString(`\ `)
		case r == '\t' || r == '\n':
			out.WriteByte(' ')
		case r == '-' || r == '\'' && !typewriter:
			out.WriteString(string(r) + "{}") // no ligature
		case strings.ContainsRune("\\{}$&#^_%~\"<>|`'", r):
			slot := r
			if i := strings.IndexRune("'`", r); i >= 0 {
				slot = [...]rune{13, 18}[i] // the upright quotes
			}
			fmt.Fprintf(&out, `{\normalfont\ttfamily\char%d}`, slot)
		case ' ' <= r && r <= '~':
			out.WriteRune(r)
		default:
			out.WriteString(foreign(r))
		}
	}
	return out.String()
}

// signs returns the signs and words of the meta-language.
func signs(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == ' ':
			out.WriteString(`\ `)
		case strings.ContainsRune("<>|-+*=", r):
			out.WriteString("${" + string(r) + "}$")
		case strings.ContainsRune("{}_%", r):
			out.WriteString(`$\` + string(r) + "$")
		default:
			out.WriteString(escaped(string(r), false))
		}
	}
	return out.String()
}

// foreign returns a character outside ASCII: as a symbol, as a letter with an
// accent, or else by its code.
func foreign(r rune) string {
	if command := symbols()[r]; command != "" {
		return command
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && parts[0] < unicode.MaxASCII && unicode.IsLetter(parts[0]) {
		accents := []rune("\u0300`\u0301'\u0302^\u0303~\u0304=\u0306u\u0308\"\u030ar\u030cv\u0327c")
		for i := 0; i < len(accents); i += 2 {
			if accents[i] == parts[1] {
				return fmt.Sprintf(`\%c{%s}`, accents[i+1], strings.Replace(string(parts[0]), "i", `\i`, 1))
			}
		}
	}
	if !unicode.IsGraphic(r) {
		return fmt.Sprintf(`\slcharacter{%04X}{?}`, r)
	}
	return fmt.Sprintf(`\slcharacter{%04X}{%c}`, r, r)
}

var symbols = sync.OnceValue(func() map[rune]string {
	const math = `αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu ξxi πpi
		ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma
		ΥUpsilon ΦPhi ΨPsi ΩOmega ⇓Downarrow ⇑Uparrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow →rightarrow ←leftarrow
		↔leftrightarrow ↑uparrow ↓downarrow ↦mapsto ⇌rightleftharpoons ⊢vdash ⊨models ▷triangleright ◁triangleleft
		∧wedge ∨vee ¬neg ≠neq ≤leq ≥geq ≡equiv ≈approx ∈in ∉notin ∩cap ∪cup ⊂subset ⊆subseteq ∅emptyset ∀forall
		∃exists ⊤top ⊥bot ⊕oplus ⊗otimes ×times ÷div ±pm ·cdot ∘circ •bullet ∞infty √surd ∑Sigma ∂partial
		⟨langle ⟩rangle …ldots ′prime □square ★bigstar ℕmathbb{N} ℤmathbb{Z} ℚmathbb{Q} ℝmathbb{R} ℂmathbb{C}`
	const text = `ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi –textendash —textemdash ‘textquoteleft ’textquoteright
		“textquotedblleft ”textquotedblright`
	table := map[rune]string{'ο': "$o$", '−': "$-$", '≔': "$:=$", '°': `$^\circ$`, '²': "$^2$", '³': "$^3$", '\u00a0': "~"}
	for entry := range strings.FieldsSeq(math) {
		runes := []rune(entry)
		table[runes[0]] = `$\` + string(runes[1:]) + "$"
	}
	for entry := range strings.FieldsSeq(text) {
		runes := []rune(entry)
		table[runes[0]] = `{\normalfont\` + string(runes[1:]) + "}"
	}
	for i, capital := range []rune("ΑΒΕΖΗΙΚΜΝΟΡΤΧ") {
		table[capital] = string("ABEZHIKMNOPTX"[i])
	}
	// The Cyrillic font, slot by slot.
	for slot, letter := range []rune("ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁ...Яюжйё...я" + strings.Repeat(".", 33) +
		"АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ...ЬЪ.абцдефгхијклмнопчрстувщшыз...ьъ") {
		if letter != '.' {
			table[letter] = fmt.Sprintf(`\slcyrillic{%d}`, slot)
		}
	}
	for digit := range rune(10) {
		table['₀'+digit] = "$_" + string('0'+digit) + "$"
	}
	return table
})
