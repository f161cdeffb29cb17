# Ball screws and couplings. README.md explains the keys.

fo:
  about:
    pt-BR: Fator de operação de fusos, por velocidade e vibração (catálogo de fusos, §7)
    en: Operating factor of ball screws, by speed and vibration (screw catalogue, §7)
  min: 0.5
  given: [speed_m_min]
  # The printed rows leave out exactly 15 and 60 m/min, which go to the harsher row.
  rows:
    - when: speed_m_min < 15 && vibration in ["none", "light"]
      range: [1.0, 1.2]
      use: 1.2
      note: {pt-BR: "vibração leve, abaixo de 15 m/min", en: "light vibration, under 15 m/min"}
    - when: speed_m_min < 60 && vibration != "strong"
      range: [1.2, 1.5]
      use: 1.5
      note: {pt-BR: "vibração média, ou abaixo de 60 m/min", en: "moderate vibration, or under 60 m/min"}
    - when: "true"
      range: [1.5, 3.0]
      use: 3.0
      note: {pt-BR: "vibração alta, ou 60 m/min ou mais", en: "strong vibration, or 60 m/min or more"}

fs_screw:
  about:
    pt-BR: Segurança estática mínima de fusos (catálogo de fusos, §4)
    en: Least static safety of ball screws (screw catalogue, §4)
  min: 0.5
  rows:
    - when: machine == "machine_tool"
      range: [1.5, 3.0]
      use: 3.0
      note: {pt-BR: máquina operatriz, en: machine tool}
    - when: "true"
      range: [1.2, 2.0]
      use: 2.0
      note: {pt-BR: máquina industrial em geral, en: general industrial machine}
