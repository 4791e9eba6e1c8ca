# The Beacon frames of bench/frames.js, to the same subfields as spec/mac.
meta: { id: beacon, endian: le, bit-endian: le }
seq:
  - { id: frame_control, type: frame_control }
  - { id: duration, type: u2 }
  - { id: address1, size: 6 }
  - { id: address2, size: 6 }
  - { id: address3, size: 6 }
  - { id: sequence_control, type: sequence_control }
  - { id: body, type: body, size: _io.size - _io.pos - 4 }
  - { id: fcs, type: u4 }
types:
  body:
    seq:
      - { id: timestamp, type: u8 }
      - { id: beacon_interval, type: u2 }
      - { id: capability_information, type: capability_information }
      - { id: elements, type: element, repeat: eos }
  element:
    seq:
      - { id: id, type: u1 }
      - { id: length, type: u1 }
      - id: content
        size: length
        type:
          switch-on: id
          cases: { 0: ssid, 1: rates, 3: dsss, 5: tim, 45: ht_capabilities, 48: rsne, 50: rates, 61: ht_operation, 221: vendor }
  ssid:
    seq: [{ id: ssid, type: str, size-eos: true, encoding: UTF-8 }]
  rates:
    seq: [{ id: rates, type: rate, repeat: eos }]
  dsss:
    seq: [{ id: current_channel, type: u1 }]
  tim:
    seq:
      - { id: dtim_count, type: u1 }
      - { id: dtim_period, type: u1 }
      - { id: bitmap_control, type: bitmap_control }
      - { id: partial_virtual_bitmap, size-eos: true }
  ht_capabilities:
    seq:
      - { id: information, type: ht_capability_information }
      - { id: ampdu_parameters, type: ampdu_parameters }
      - { id: mcs_set, type: ht_mcs_set }
      - { id: extended, type: ht_extended_capabilities }
      - { id: beamforming, type: beamforming_capabilities }
      - { id: asel, type: asel_capability }
  ht_operation:
    seq:
      - { id: primary_channel, type: u1 }
      - { id: information, type: ht_operation_information }
      - { id: basic_mcs_set, type: ht_mcs_set }
  rsne:
    seq:
      - { id: version, type: u2 }
      - { id: group_data_cipher, type: suite }
      - { id: num_pairwise_ciphers, type: u2 }
      - { id: pairwise_ciphers, type: suite, repeat: expr, repeat-expr: num_pairwise_ciphers }
      - { id: num_akms, type: u2 }
      - { id: akms, type: suite, repeat: expr, repeat-expr: num_akms }
      - { id: capabilities, type: rsn_capabilities }
  suite:
    seq: [{ id: oui, size: 3 }, { id: type, type: u1 }]
  vendor:
    seq: [{ id: oui, size: 3 }, { id: content, size-eos: true }]
