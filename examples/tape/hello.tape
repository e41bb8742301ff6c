// Eight times nine is the code of H.
++++++++ [> +++++++++ <-] >.
// 33 more is that of i.
< +++ [> +++++++++++ <-] >.
