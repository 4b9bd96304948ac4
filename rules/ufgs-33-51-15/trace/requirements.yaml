# Each requirement of UFGS 33 51 15, paraphrased, with the rules that cover it or the reason that
# none does. A rule whose id does not begin with pipeline- is borrowed in pack.yaml.
- paragraph: "1.1"
  says: The pipeline runs to about 5 ft from the facility, and complies with 49 CFR 192.
  rules: [pipeline-federal, distribution-kind, site-status, odorization, odorizer-location]
- paragraph: "1.3"
  says: Submittals, qualifications of welders and joiners (1.4.1), handling (1.5) and spare parts (1.6).
  reason: These bind the contractor during the work, and no design shows them.
- paragraph: "1.4.2.1"
  says: The drawings show a coordinated system that works as a unit.
  rules: [delivery-pressure, connected-load, full-load-sections, stated-pressures, site-pipe-contradiction, site-gas-contradiction, meter-contradiction]
- paragraph: "1.4.2.2"
  says: A plan for connections and abandonment is submitted ahead of the work.
  rules: [pipeline-installation]
- paragraph: "2.1"
  says: LPG containers and their fittings meet NFPA 58.
  rules: [pipeline-lpg]
- paragraph: "2.2"
  says: Materials are those that 49 CFR 192 allows, or NFPA 58 for LPG, and are standard products.
  rules: [pipeline-products, lpg-design-code]
- paragraph: "2.2.1"
  says: Steel is of a listed standard and grade, and bracketed grades are struck for severe service.
  rules: [pipeline-steel-standard]
- paragraph: "2.2.1"
  says: The wall is found by 49 CFR 192.105.
  rules: [steel-design-pressure]
- paragraph: "2.2.1"
  says: As an option, steel under 2.5 in is Schedule 80.
  rules: [pipeline-steel-schedule]
- paragraph: "2.2.2"
  says: Steel for LPG is A53 or A106, of Schedule 40, or 80 if threaded.
  rules: [pipeline-steel-standard, pipeline-steel-schedule]
- paragraph: "2.2.2"
  says: Liquid LPG cannot be trapped between valves.
  rules: [pipeline-lpg]
- paragraph: "2.2.3.1"
  says: Buried steel has a polyolefin coating of a set thickness.
  rules: [pipeline-coating, pipeline-products]
- paragraph: "2.2.3.2"
  says: Cathodic protection is to NACE SP0169.
  rules: [pipeline-cathodic-protection]
- paragraph: "2.2.4"
  says: LPG pipe is threaded only at threaded equipment.
  rules: [pipeline-joints]
- paragraph: "2.2.5"
  says: Fittings, flanges, branches, gaskets, threads and sealants are to listed standards (2.2.4 to 2.2.9).
  rules: [pipeline-products]
- paragraph: "2.3"
  says: Plastic keeps within the pressures and temperatures of 49 CFR 192.
  rules: [plastic-design-pressure, design-basis, plastic-temperature, plastic-design-temperature, plastic-low-temperature, service-near-heat, plastic-near-heat]
- paragraph: "2.3.1"
  says: Polyethylene is to ASTM D2513, SDR 11 or heavier, and fused.
  rules: [pipeline-plastic-standard, pipeline-plastic-wall, pipeline-joints]
- paragraph: "2.3.2"
  says: Polyamide-11 only extends its like, and is to its standard and SDR 11 or heavier.
  rules: [pipeline-material, pipeline-plastic-standard, pipeline-plastic-wall]
- paragraph: "2.3.3"
  says: Epoxy pipe only extends its like, is to ASTM D2517, and is not for LPG.
  rules: [pipeline-material, pipeline-plastic-standard]
- paragraph: "2.3.4"
  says: Mechanical fittings on plastic need approval, and are category 1.
  rules: [pipeline-joints]
- paragraph: "2.4"
  says: Flexible LPG connectors are to UL 569.
  rules: [pipeline-lpg]
- paragraph: "2.5"
  says: Steel, plastic and excess flow valves and their boxes are to listed standards.
  rules: [pipeline-products, equipment-rating]
- paragraph: "2.5.2"
  says: Metal LPG valves are rated for 125 or 250 psig.
  rules: [pipeline-lpg-valve]
- paragraph: "2.6"
  says: Regulators are ferrous, have backflow protection, and suit their service.
  rules: [pipeline-products, equipment-rating]
- paragraph: "2.6.1"
  says: LPG is regulated in two stages, by regulators to UL 144.
  rules: [pipeline-lpg]
- paragraph: "2.6.2"
  says: A source above the MAOP has a regulator of enough capacity and rating.
  rules: [pressure-reduction, operating-pressure, regulator-capacity, equipment-rating, supply-protection]
- paragraph: "2.6.2"
  says: It also has one of the listed protective devices, suitably set.
  rules: [pipeline-station-protection, relief-valve-code, pilot-fails-open, device-set-pressure, relief-set-pressure, shutoff-manual-reset]
- paragraph: "2.6.3"
  says: A service regulator has relief or a shutoff, and gives the equipment a safe pressure.
  rules: [meter-protection, service-regulator-rating, service-regulator-setting, service-regulator-devices, site-appliance, pipeline-products]
- paragraph: "2.6.4"
  says: A service between 60 and 125 psig has one of four kinds of protection.
  rules: [pipeline-service-pressure]
- paragraph: "2.6.5"
  says: A service over 125 psig has an upstream regulator or a monitor.
  rules: [pipeline-service-pressure]
- paragraph: "2.7"
  says: Meters are sized for the flow, compensated, and give a pulse output.
  rules: [pipeline-meter-capacity, pipeline-products]
- paragraph: "2.8"
  says: A system with several district stations has telemetering or recording gauges.
  rules: [district-gauges]
- paragraph: "2.9"
  says: Transitions and anodeless risers are to ASTM F1973.
  rules: [pipeline-plastic-location, pipeline-products]
- paragraph: "2.10"
  says: Markings and tags are as the Contracting Officer requires.
  reason: The specification sets no criterion.
- paragraph: "2.11"
  says: Insulating joints isolate protected piping.
  rules: [pipeline-installation]
- paragraph: "2.12"
  says: Compressors are to API standards, and are installed to API RP 686 (3.18).
  reason: A submittal has no compressors.
- paragraph: "3.1"
  says: Dimensions are verified, and earthwork follows its own section (3.2).
  reason: This is work in the field.
- paragraph: "3.3"
  says: LPG containers are anchored to a pad, clear of buildings.
  rules: [pipeline-lpg]
- paragraph: "3.4"
  says: Mains are steel above ground and polyethylene below.
  rules: [pipeline-material, pipeline-plastic-location]
- paragraph: "3.5"
  says: Services are of the same materials, and polyethylene is not above ground.
  rules: [pipeline-material, pipeline-plastic-location]
- paragraph: "3.5"
  says: A service runs from a main to a point of delivery within 5 ft of the building.
  rules: [pipeline-delivery-point, building-connected, service-building, pipe-role]
- paragraph: "3.5"
  says: Services are as short and straight as is practicable.
  reason: It gives no measure.
- paragraph: "3.6"
  says: Pipe is clean and free of defects.
  reason: This is workmanship.
- paragraph: "3.7"
  says: Coatings are applied, repaired and inspected, and exposed pipe is painted.
  rules: [pipeline-coating, pipeline-products]
- paragraph: "3.8.1"
  says: Abandoned pipe is cut off and purged.
  rules: [abandonment, abandoned-purge, site-abandoned-parts]
- paragraph: "3.8.2"
  says: Mains have 24 in of cover and services 18 in, or a casing where that is impractical.
  rules: [pipeline-main-cover, pipeline-service-cover]
- paragraph: "3.8.2"
  says: Buried steel is welded.
  rules: [pipeline-joints]
- paragraph: "3.8.2"
  says: Polyethylene outside a metal casing has a tracer.
  rules: [pipeline-tracer]
- paragraph: "3.8.2"
  says: Services drain, pipe is bedded, and casings are coated steel with spacers and seals.
  rules: [pipeline-installation]
- paragraph: "3.8.3"
  says: Steel above ground is welded, or threaded up to 1-1/2 in.
  rules: [pipeline-joints]
- paragraph: "3.9"
  says: There are no miters, and metal meets plastic only underground.
  rules: [pipeline-installation]
- paragraph: "3.9"
  says: Unlike resins are not fused together.
  rules: [pipeline-unlike-resins, pipeline-installation]
- paragraph: "3.10"
  says: Valves are where 49 CFR 192 requires them.
  rules: [main-valves, valve-access, station-inlet-valve, excess-flow-valve, curb-valve, service-valve-access]
- paragraph: "3.11"
  says: Each buried valve has a box that is supported apart from the pipe.
  rules: [pipeline-valve-box, pipeline-installation]
- paragraph: "3.12"
  says: Natural gas has a drip after a cut to 60 psig or less, and manufactured gas at every low point.
  rules: [pipeline-drip, low-point-drips, pipeline-installation]
- paragraph: "3.13.1"
  says: A main regulator has a valve on each side, a vented concrete box, and no unregulated bypass.
  rules: [pipeline-station-valves, pipeline-station-box, regulator-bypass]
- paragraph: "3.13.2"
  says: The shutoff valve, regulator and, as an option, meter are outside on the riser.
  rules: [pipeline-service-valve, service-regulator, pipeline-meter-outdoors, pipeline-installation]
- paragraph: "3.13.2"
  says: Regulator vents end outdoors, clear of openings and floods.
  rules: [pipeline-regulator-vent, listed-regulator-vent]
- paragraph: "3.14"
  says: Meters are installed to 49 CFR 192, and can be isolated.
  rules: [meter-location, indoor-meter, pipeline-installation]
- paragraph: "3.15"
  says: Connections follow an approved plan, and abandoned pipe is disconnected, purged and sealed.
  rules: [pipeline-installation, abandonment, abandoned-purge]
- paragraph: "3.16"
  says: All buried metal is cathodically protected, with test stations.
  rules: [pipeline-cathodic-protection, cathodic-test-stations]
- paragraph: "3.17.1"
  says: Specimen joints are tested to destruction, and meters are tested (3.17.3).
  reason: These are tests in the field.
- paragraph: "3.17.2"
  says: The test medium is one that 49 CFR 192 allows.
  rules: [pipeline-test-medium]
- paragraph: "3.17.2.1"
  says: Each kind of pipe has its test pressure.
  rules: [pipeline-test-pressure]
- paragraph: "3.17.2.1"
  says: Metal is held for 24 hours, or 8 in a strength test, and plastic for 8 at most.
  rules: [pipeline-test-duration]
- paragraph: "3.17.2.2"
  says: The line is cleaned, isolated and soaped, and loses no pressure.
  rules: [pipeline-installation]
- paragraph: "3.19"
  says: Operation and maintenance data are submitted.
  reason: They follow construction.
