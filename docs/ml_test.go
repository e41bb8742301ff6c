package docs_test

import "testing"

func TestInferencePage(t *testing.T) { follow(t, "ml.md") }
