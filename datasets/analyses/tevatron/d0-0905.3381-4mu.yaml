# yaml-language-server: $schema=../../../schemas/analysis.schema.json
formatVersion: 1
id: d0-0905.3381-4mu
experiment: D0
collider: Tevatron
kind: pair
reference: { arxiv: '0905.3381', detail: table I }
luminosity: 4.2 # fb^-1
process: p pbar -> hj -> hi hi -> 4 mu
signal:
  - { production: tev.H, decays: [hihi], lightDecays: [mumu, mumu] }
limit:
  quantity: fb
  x: [0.2, 0.3, 0.5, 1, 3]
  observed: # the mass, then the limit at each x
    - [80, 10.4, 9.78, 7.51, 6.28, 5.76]
    - [155, 9.34, 8.8, 6.76, 5.65, 5.19]
    - [200, 9.34, 8.8, 6.76, 5.65, 5.19]
  expected: # the mass, then the limit at each x
    - [80, 10.4, 9.78, 7.51, 6.28, 5.76]
    - [155, 9.34, 8.8, 6.76, 5.65, 5.19]
    - [200, 9.34, 8.8, 6.76, 5.65, 5.19]
source:
  from: HiggsBounds 4.1.0
  table: Expt_tables/D0tables/D0tables2/D0_h-aa-mumumumu_3381_{obs,pred}.txt
waive:
  copied-table: The two source tables give the same figures as observed and as expected.
