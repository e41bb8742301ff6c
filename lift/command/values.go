package command

import (
	"encoding/json"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/source"
)

// ReadValues returns the JSON that the argument of --values stands for: the argument itself if it
// starts with "{", and otherwise what Read gives.
func ReadValues(argument string, stdin io.Reader) (*source.File, error) {
	if strings.HasPrefix(strings.TrimSpace(argument), "{") {
		return source.Decode("<values>", []byte(argument))
	}
	return Read(argument, stdin)
}

const jsonBlanks = " \t\r\n"

// decodeValues returns the JSON object in a file, with its numbers as they are written.
func decodeValues(file *source.File) (map[string]any, error) {
	start := len(file.Text) - len(strings.TrimLeft(file.Text, jsonBlanks))
	if !strings.HasPrefix(file.Text[start:], "{") {
		return nil, source.Errorf(file.At(start), `the values must be a JSON object, such as {"quantity": 3}`)
	}
	decoder := json.NewDecoder(strings.NewReader(file.Text))
	decoder.UseNumber()
	var values map[string]any
	err := decoder.Decode(&values)
	var malformed *json.SyntaxError
	switch {
	case errors.As(err, &malformed):
		return nil, syntaxFault(file, malformed)
	case err != nil:
		end := len(strings.TrimRight(file.Text, jsonBlanks))
		return nil, source.Errorf(file.At(end), "malformed JSON: the text ends within the object")
	}
	rest := strings.TrimLeft(file.Text[decoder.InputOffset():], jsonBlanks)
	if rest != "" {
		return nil, source.Errorf(file.At(len(file.Text)-len(rest)), "malformed JSON: more follows the object")
	}
	return values, nil
}

// syntaxFault gives a place to an error of package json, which knows only of bytes.
func syntaxFault(file *source.File, malformed *json.SyntaxError) *source.Error {
	offset := min(max(int(malformed.Offset)-1, 0), len(file.Text)-1)
	for !utf8.RuneStart(file.Text[offset]) {
		offset--
	}
	found, _ := utf8.DecodeRuneInString(file.Text[offset:])
	if found >= utf8.RuneSelf {
		return source.Errorf(file.At(offset), "malformed JSON: invalid character %q", found)
	}
	return source.Errorf(file.At(offset), "malformed JSON: %v", malformed)
}

// keyOffset returns the place of a key of the JSON object in a file.
func keyOffset(file *source.File, key string) int {
	decoder := json.NewDecoder(strings.NewReader(file.Text))
	_, err := decoder.Token()
	for err == nil && decoder.More() {
		before := int(decoder.InputOffset())
		token, _ := decoder.Token()
		if token == key {
			return before + strings.IndexByte(file.Text[before:], '"')
		}
		err = decoder.Decode(new(json.RawMessage))
	}
	return 0
}
