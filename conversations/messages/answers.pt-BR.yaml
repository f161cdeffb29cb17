# Not replies: the comma-separated words with which users answer the dialog itself.
words.filler: "o, a, e, opcao, alternativa, pode ser, quero, por favor, deles, delas, desses, dessas, juntos, juntas"
words.none: "nenhum, nenhuma, ignore, ignora"
words.sum: "soma, somados, somadas, os dois, as duas, ambos, ambas, total, tudo"
words.place1: "primeiro, primeira"
words.place2: "segundo, segunda"
words.place3: "terceiro, terceira"
words.place4: "quarto, quarta"
words.this_language: "portugues, portuguese"
