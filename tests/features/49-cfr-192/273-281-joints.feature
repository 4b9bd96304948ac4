Feature: 49 CFR 192.273 to 192.281, joints other than welds

  Background:
    Given the basic site

  Scenario Outline: Some joints are barred or conditional for a material
    Given pipe M2 has material = <material>; joint = <joint>; dr = ?; standard = ?
    Then joining-method gives <result> for M2
    And it cites <paragraph>

    Examples:
      | material      | joint          | result    | paragraph       |
      | polyethylene  | threaded       | violation | 192.281(a)      |
      | polyamide     | threaded       | violation | 192.281(a)      |
      | fiberglass    | threaded       | violation | 192.281(a)      |
      | pvc           | threaded       | violation | 192.281(a)      |
      | cpvc          | threaded       | violation | 192.281(a)      |
      | other_plastic | threaded       | violation | 192.281(a)      |
      | polyethylene  | solvent_cement | violation | 192.281(b)(2)   |
      | polyamide     | solvent_cement | violation | 192.281(b)(2)   |
      | polyethylene  | mechanical     | review    | 192.281(e)      |
      | cast_iron     | threaded       | violation | 192.275(c), (d) |
      | cast_iron     | brazed         | violation | 192.275(c), (d) |
      | ductile_iron  | threaded       | violation | 192.277         |
      | ductile_iron  | brazed         | violation | 192.277         |
      | copper        | threaded       | review    | 192.279         |
      | copper        | soldered       | review    | 192.273(a), (b) |
      | steel         | grooved        | review    | 192.273(a), (b) |
      | polyethylene  | brazed         | review    | 192.273(a), (b) |
      | polyethylene  | flared         | review    | 192.273(a), (b) |
      | steel         | fused          | review    | 192.273(a), (b) |
      | steel         | solvent_cement | review    | 192.273(a), (b) |

  Scenario Outline: Other joints, those not stated and existing ones are not raised
    Given pipe M2 has material = <material>; joint = <joint>; status = <status>; dr = ?; standard = ?
    Then joining-method gives nothing for M2

    Examples:
      | material     | joint          | status   |
      | polyethylene | fused          | new      |
      | pvc          | solvent_cement | new      |
      | steel        | threaded       | new      |
      | copper       | brazed         | new      |
      | cast_iron    | mechanical     | new      |
      | ductile_iron | mechanical     | new      |
      | polyethylene | ?              | new      |
      | polyethylene | threaded       | existing |
