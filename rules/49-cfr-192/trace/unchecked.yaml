# For each covered section, what no rule decides and no checklist item raises.
"192.11": Compliance with NFPA 58 and 59. Only the stated design code is read, and only for NFPA 58.
"192.59": >
  Whether a standard is a listed specification: any but the manual's gives the manual's warning.
  Used pipe, defects and regrind.
"192.105": >
  Wall that is added for external loads, and cold-expanded pipe that is later heated. The measuring
  of an unknown wall (192.109). The seam factor of 192.113 is applied, as of its 2015 amendment.
"192.107": The yield strength of a grade that is not named. Tensile tests go to the reviewer.
"192.111": >
  The class location (192.5) is taken as stated, and buildings are not counted. Crossings, bridges,
  assemblies and stations go to the reviewer where they could govern.
"192.115": Nothing. Gas above 450 F goes to the reviewer.
"192.121": >
  Whether the stated basis is listed for its temperature: it is held only to the most for its grade.
  Interpolation between temperatures. Heat or cold that the design does not state, but for a pipe
  near a hot utility.
"192.181": Nothing. The spacing of valves and their distance from a station go to the reviewer.
"192.195": Failures other than that of pressure control.
"192.197": The six features of a service regulator, the set points of its protection, and its inlet rating.
"192.199": Nothing. Paragraphs (d) to (h) go to the reviewer.
"192.201": The limit of 75% of yield. The set pressure is checked; the build-up above it goes to the reviewer.
"192.204": Nothing. Risers go to the reviewer.
"192.273": Joining procedures and inspection. A joint that is not stated.
"192.275": Leak clamps and gaskets.
"192.277": Nothing, where the joint is stated.
"192.279": Nothing. Threaded copper goes to the reviewer.
"192.281": Miters, adhesives, and how a joint is fused or cemented.
"192.321": What the tracer wire is made of. Temporary lines above ground.
"192.325": Structures that are not listed and drawn as utilities. Transmission lines and holders.
"192.327": Transmission lines, rivers and harbors.
"192.353": What a meter's protection consists of. It is taken as stated.
"192.355": The vents of relief valves that are separate from the service regulator.
"192.357": Nipples and lead connections.
"192.361": Unpaved roads, unless they are listed under pavements. The strength of a shallow service.
"192.363": Whether a valve meets subparts B and D, and valves in meter bars.
"192.365": Whether the valve could have been outdoors.
"192.367": Gaskets.
"192.375": Temporary lines above ground.
"192.381": The valve's closing flow, marking and position. Its type goes to the reviewer.
"192.383": >
  Whether a customer is a residence, commercial or industrial: the meter's capacity decides.
  Notices to customers, and reports.
"192.385": Maintenance.
"192.455": The quality of the coating (192.461), soil surveys, and metal fittings in plastic lines.
"192.469": Whether more than one test station is needed.
"192.503": Hoop stress is not calculated. Components that are tested by their maker.
"192.507": Hoop stress is not calculated. Steel at 30% of its yield or more (192.505).
"192.509": Nothing. The procedure goes to the reviewer.
"192.511": Steel services at 20% of their yield or more, and the test of the tap.
"192.513": The design pressure at the temperature of the test. The stated basis is used.
"192.619": Operating history, uprating and records.
"192.621": The pressure that would part a joint, and limits that the operator sets from experience.
"192.623": Nothing. The appliances' limits go to the reviewer.
"192.625": The odorant, its strength and its sampling. Pipe between the supply and the odorizer.
"192.727": Sealing the far ends, inactive lines, discontinued services, vaults and reports.
"192.741": Inspection after an abnormal pressure.
