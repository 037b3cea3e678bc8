# yaml-language-server: $schema=../../../schemas/analysis.schema.json
formatVersion: 1
id: cdf-0907.1269-low
experiment: CDF
collider: Tevatron
kind: charged
reference: { arxiv: '0907.1269' }
luminosity: 2.2 # fb^-1
process: t -> H+ b, H+ -> c s
signal:
  - { production: top.H+b, decays: [cs] }
requires:
  - { sum: [top.H+b, top.Wb], above: 0.98 }
  - { sum: [cs], above: 0.98 }
window: 0 # GeV
limit:
  quantity: reference-ratio
  columns: [mass, observed, expected]
  rows:
    - [60, 0.09, 0.13]
    - [70, 0.12, 0.19]
source:
  from: HiggsBounds 4.1.0
  table: Expt_tables/CDFtables/CDF_t-Hplusb_1269_lowmass.txt
