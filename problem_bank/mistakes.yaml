# Named mistakes. Each `likelihood` is model-labelled: nobody has measured how common they are.
# `feedback` is printed to a student whose answer matches. `units` limits a mistake to one system.

# Loads and reactions
intensity-as-force:
  likelihood: occasional
  title: Intensity used as a force
  feedback: The load's intensity was used as its resultant; multiply it by the length that it covers.
triangle-without-half:
  likelihood: common
  title: Triangle's half lost
  feedback: The half was lost from a triangle of load, whose resultant is half of its height times its length.
arm-from-neighbour:
  likelihood: occasional
  title: Arm read from one dimension line
  feedback: >-
    Each force's arm was taken as its distance from the neighbouring point; it runs all the way to the point
    about which moments are taken.
triangle-arm-reversed:
  likelihood: common
  title: Triangle's resultant at the wrong third
  feedback: >-
    The resultant of a triangle of load was placed a third of the way from its thin end; it acts a third of
    the way from its deep end.
triangle-arm-at-middle:
  likelihood: common
  title: Triangle's resultant at its middle
  feedback: >-
    The resultant of a triangle of load was placed at the middle of its length; it acts a third of the way
    from its deep end.
resultant-at-end:
  likelihood: occasional
  title: Resultant at the end of the load
  feedback: A uniform load's resultant was placed at the far end of its stretch; it acts at the middle.
arm-from-start-of-load:
  likelihood: common
  title: Arm measured from the start of the load
  feedback: >-
    A distributed load's arm was measured from where the load begins, not from the point about which moments
    are taken.
load-omitted:
  likelihood: occasional
  title: A load left out
  feedback: A load was left off the free body.
couple-omitted:
  likelihood: common
  title: Couple left out
  feedback: The applied couple was left out of the moment equation; it counts wherever it acts.
couple-sign-reversed:
  likelihood: common
  title: Couple turned the wrong way
  feedback: The applied couple entered the moment equation with the wrong sense.
overhang-moment-missed:
  likelihood: common
  title: Overhang's moment missed
  feedback: The load on the overhang was left out when taking moments about a support.
overhang-moment-reversed:
  likelihood: occasional
  title: Overhang's moment reversed
  feedback: The moment of the load on the overhang was given the wrong sense.
reactions-shared-equally:
  likelihood: occasional
  title: Load shared equally
  feedback: Each support was given half of the load, which holds only for symmetric loading.
reactions-swapped:
  likelihood: common
  title: Reactions swapped
  feedback: >-
    The two reactions were swapped: moments about one support give the reaction at the other.
length-for-span:
  likelihood: occasional
  title: Whole length used as the span
  feedback: >-
    The reaction's arm was taken as the whole length of the beam, not the distance between the supports.
one-support-takes-all:
  likelihood: rare
  title: One support given all of the load
  feedback: One support was given the whole load, as if the other carried nothing.
hinge-force-omitted:
  likelihood: occasional
  title: Hinge force not passed on
  feedback: The force that the hinge passes to the rest of the beam was left out.
hinge-takes-whole-load:
  likelihood: common
  title: Hinge given the whole load
  feedback: >-
    The hinge was given all of the load on the suspended span; the support at its other end takes a share.

# Shear and moment along the beam
sign-convention-reversed:
  likelihood: common
  title: Sign convention reversed
  feedback: The sign convention was reversed.
arm-from-origin:
  likelihood: common
  title: Arm measured from the origin
  feedback: A force's arm was taken as x; it is the distance from that force to the cut.
load-from-origin:
  likelihood: common
  title: Load counted from the origin
  feedback: The distributed load was counted from x = 0, although it begins further along.
reaction-omitted:
  likelihood: occasional
  title: Reaction left off the free body
  feedback: A support reaction was left off the free body.
load-sign-reversed:
  likelihood: occasional
  title: Load given the wrong sign
  feedback: A downward load on the piece that is cut off was added as if it acted upward.
wall-moment-omitted:
  likelihood: common
  title: Wall moment left out
  feedback: The moment that the wall exerts was left off the free body.
wall-moment-reversed:
  likelihood: occasional
  title: Wall moment reversed
  feedback: The moment at the wall was given the wrong sense.
couple-jump-reversed:
  likelihood: common
  title: Couple's jump reversed
  feedback: >-
    The jump at the couple goes the wrong way: moving right, a clockwise couple raises the moment and a
    counter-clockwise one lowers it.
couple-jump-omitted:
  likelihood: occasional
  title: No jump at the couple
  feedback: The couple was left off the free body, so the moment has no jump there.
varying-load-as-uniform:
  likelihood: common
  title: Varying load averaged
  feedback: >-
    The varying load was replaced by a uniform one of the same total; more of it acts toward its deep end.
cut-triangle-without-half:
  likelihood: occasional
  title: Half lost in the cut triangle
  feedback: The triangle of load beside the cut was taken as base times height, without the half.
triangle-added:
  likelihood: common
  title: Triangle added to the rectangle
  feedback: >-
    The load to the left of the cut was taken as a rectangle plus a triangle; it falls toward the cut, so the triangle
    is taken off.
cut-triangle-full-height:
  likelihood: common
  title: Cut triangle given the full height
  feedback: >-
    The triangle of load beside the cut was given the height of the whole triangle; by similar triangles, its
    height is in proportion to its length.
cut-triangle-arm-at-middle:
  likelihood: occasional
  title: Cut triangle's arm taken as a half
  feedback: >-
    The triangle of load beside the cut was given an arm of half its length; its resultant acts a third of the
    way from its deep end.
cut-load-omitted:
  likelihood: occasional
  title: Load left off the free body
  feedback: Only the reaction was counted; the load between the support and the cut acts on the free body too.
cut-length-halved:
  likelihood: occasional
  title: Arm used as the loaded length
  feedback: >-
    The uniform load beside the cut was multiplied by half of its length; that half is its arm, and belongs only
    in the moment.
cut-load-full-arm:
  likelihood: common
  title: Distributed load given its full length as arm
  feedback: >-
    The distributed load beside the cut was given its whole length as its arm; its resultant acts at its
    centroid.
peak-at-middle:
  likelihood: common
  title: Peak assumed at the middle
  feedback: >-
    The moment was assumed to peak at the middle of the loaded length; it peaks where the shear changes sign.
lesser-shear-taken:
  likelihood: occasional
  title: Lesser shear taken
  feedback: The shear was read at a place where it is not greatest in magnitude.
reaction-for-shear:
  likelihood: common
  title: Reaction taken as the greatest shear
  feedback: >-
    The greater reaction was taken as the greatest shear; beside an overhang, a reaction is the jump in the
    shear, from one side of the support to the other.
zero-shear-peak-missed:
  likelihood: common
  title: Peak between the points missed
  feedback: Only the labelled points were checked; the moment also peaks where the shear passes through zero.
hogging-peak-missed:
  likelihood: common
  title: Hogging peak missed
  feedback: The greatest sagging moment was taken, although a hogging moment is larger in magnitude.
sagging-peak-missed:
  likelihood: occasional
  title: Sagging peak missed
  feedback: The greatest hogging moment was taken, although a sagging moment is larger in magnitude.
reaction-times-distance:
  likelihood: occasional
  title: Load between support and cut ignored
  feedback: A load that acts between the support and the cut was left out of the moment at the cut.
curve-drawn-straight:
  likelihood: common
  title: Curve drawn straight
  feedback: >-
    A curved stretch is drawn straight; each diagram is one degree higher than the one that it is integrated
    from.
curve-bent-wrong-way:
  likelihood: common
  title: Curve bent the wrong way
  feedback: >-
    A curve bends the wrong way. The moment diagram's slope is the shear, so it is concave downward wherever
    the shear is falling; the shear diagram is steepest where the load is greatest.
line-drawn-curved:
  likelihood: occasional
  title: Straight line drawn curved
  feedback: A straight stretch is drawn curved; its slope is constant there.
jump-drawn-as-slope:
  likelihood: occasional
  title: Jump drawn as a slope
  feedback: The shear is drawn sloping between forces; with no distributed load it stays level and then jumps.
whole-load-at-cut:
  likelihood: common
  title: Whole load put on one side of the cut
  feedback: The whole resultant of the distributed load was used; only the part on one side of the cut counts.
load-mirrored:
  likelihood: occasional
  title: Varying load turned round
  feedback: The varying load was taken to be greatest at the other end.
midspan-for-peak:
  likelihood: common
  title: Moment at midspan taken as the peak
  feedback: >-
    The moment at midspan was taken as the peak; the moment peaks where the shear changes sign, or beside an
    applied couple.
peak-under-resultant:
  likelihood: occasional
  title: Peak assumed under the resultant
  feedback: The moment was assumed to peak under the load's resultant; it peaks where the shear is zero.
lesser-peak-taken:
  likelihood: occasional
  title: Peak sought at the wrong point
  feedback: >-
    The moment was found at a point where it is not greatest; compare its values at all of the labelled points.

# Standard cases
resultant-as-point-load:
  likelihood: common
  title: Distributed load taken as a point load
  feedback: >-
    The distributed load was replaced by its resultant, which is right for the reactions but not for the
    shear and moment under it.
point-load-as-distributed:
  likelihood: occasional
  title: Point load spread out
  feedback: The formula for a load spread over the length was used for a concentrated load.
cantilever-moment:
  likelihood: occasional
  title: Cantilever's formula used
  feedback: The moment formula of a cantilever was used, but this beam is supported at both ends.
simple-span-moment:
  likelihood: occasional
  title: Simple span's formula used
  feedback: The moment formula of a simply supported span was used for a cantilever.
resultant-at-tip:
  likelihood: occasional
  title: Resultant placed at the tip
  feedback: The distributed load's resultant was placed at the free end; it acts at the load's centroid.
peak-load-as-uniform:
  likelihood: occasional
  title: Peak intensity used throughout
  feedback: The greatest intensity of a varying load was taken to act along the whole of its length.
average-for-peak:
  likelihood: occasional
  title: Average used for the peak
  feedback: The average intensity was put into a formula that needs the greatest.
total-load-for-shear:
  likelihood: common
  title: Whole load used as the shear
  feedback: The whole load was used as the shear force; each support carries only part of it.
feet-for-inches:
  likelihood: common
  title: Feet mixed with inches
  feedback: A length in feet was combined with sizes in inches without the factor of 12.
  units: us

# Section properties
wrong-axis:
  likelihood: common
  title: Width and depth swapped
  feedback: >-
    Width and depth were swapped: the size that is cubed is the one at right angles to the neutral axis.
inertia-about-base:
  likelihood: occasional
  title: Inertia about the base
  feedback: A moment of inertia was taken about an edge, not about the centroid.
no-parallel-axis:
  likelihood: common
  title: No parallel-axis term
  feedback: The parallel-axis term, area times distance squared, was left out of the moment of inertia.
own-inertia-omitted:
  likelihood: occasional
  title: Own inertia left out
  feedback: >-
    A part's moment of inertia about its own centroid was left out; only its parallel-axis term was counted.
transfer-to-base:
  likelihood: occasional
  title: Parallel-axis distance from the base
  feedback: The parallel-axis distances were measured from the bottom, not from the neutral axis.
axis-at-mid-depth:
  likelihood: common
  title: Axis at mid-depth
  feedback: >-
    The neutral axis was put at mid-depth, which holds where both the shape and its materials are symmetric
    about that line.
centroid-unweighted:
  likelihood: occasional
  title: Centroids averaged
  feedback: The parts' centroids were averaged without weighting them by area.
centroid-from-own-base:
  likelihood: occasional
  title: Centroid from the part's own base
  feedback: A part's centroid was measured from its own base, not from the bottom of the section.
part-counted-once:
  likelihood: occasional
  title: Like parts counted once
  feedback: A part that the section repeats was counted only once.
hole-ignored:
  likelihood: occasional
  title: Hole ignored
  feedback: The section was treated as solid.
polar-inertia:
  likelihood: common
  title: Polar inertia used
  feedback: >-
    The polar moment of inertia was used; bending needs the one about the neutral axis, which is half as
    large.
diameter-for-radius:
  likelihood: common
  title: Diameter used as radius
  feedback: The diameter was put into a formula that needs the radius.
radius-for-diameter:
  likelihood: common
  title: Radius used as diameter
  feedback: The radius was used where the diameter is needed.
wall-counted-once:
  likelihood: common
  title: Wall taken off once
  feedback: The inside size was found by taking off one wall; there is a wall on each side.
trapezoid-without-half:
  likelihood: occasional
  title: Trapezoid's half lost
  feedback: The trapezoid's area was taken as the sum of its widths times its depth, without the half.

# Bending stress
full-depth-for-c:
  likelihood: common
  title: Full depth used for c
  feedback: The whole depth was used as the distance from the neutral axis to the outer fibre.
wrong-fibre:
  likelihood: common
  title: Wrong fibre
  feedback: The distance to the opposite face was used.
tension-for-compression:
  likelihood: common
  title: Tension and compression swapped
  feedback: >-
    Tension and compression were swapped: a sagging moment stretches the bottom, and a hogging moment the
    top.
height-from-base:
  likelihood: common
  title: Height measured from a face
  feedback: The fibre's distance was measured from a face of the section, not from the neutral axis.
outer-fibre-for-point:
  likelihood: common
  title: Outer fibre used
  feedback: The stress at the outer fibre was used; it falls linearly to zero at the neutral axis.
inner-face-for-outer:
  likelihood: occasional
  title: Inner face used
  feedback: The stress was found at an inner face; it is greatest at the face furthest from the neutral axis.
peak-stress-for-average:
  likelihood: common
  title: Peak stress used for the force
  feedback: >-
    The force was found from the greatest stress on the part; it needs the average, which acts at the part's
    centroid.
arm-to-axis-only:
  likelihood: occasional
  title: Only one block counted
  feedback: >-
    Only one stress block's moment about the neutral axis was counted; tension and compression both
    contribute.
lever-arm-full-depth:
  likelihood: occasional
  title: Lever arm taken as the depth
  feedback: The lever arm was taken as the whole depth; the resultants act inside the section.
block-resultant-misplaced:
  likelihood: occasional
  title: Block's resultant misplaced
  feedback: >-
    A triangular stress block's resultant was misplaced; it acts a third of the way in from the outer fibre.

# Several materials
ratio-omitted:
  likelihood: occasional
  title: Modular ratio left out
  feedback: >-
    The section was not transformed: the materials were treated as equally stiff.
ratio-inverted:
  likelihood: occasional
  title: Modular ratio inverted
  feedback: The modular ratio is upside down; a stiffer material becomes wider when it is transformed.
ratio-not-applied:
  likelihood: common
  title: Ratio not applied to the stress
  feedback: >-
    The stress in the transformed section was not multiplied by the modular ratio to give the stress in the
    real material.
wrong-modulus:
  likelihood: occasional
  title: Wrong modulus
  feedback: The wrong modulus was used; the transformed moment of inertia goes with the reference material's.
concrete-uncracked:
  likelihood: common
  title: Concrete taken as uncracked
  feedback: The concrete below the neutral axis was counted, although it has cracked and carries no tension.
one-bar-for-all:
  likelihood: occasional
  title: One bar for all
  feedback: The area of one bar was used for all of them.
steel-left-out-of-inertia:
  likelihood: occasional
  title: Steel left out of the inertia
  feedback: The transformed steel was left out of the moment of inertia.
block-inertia-about-centroid:
  likelihood: occasional
  title: Concrete's inertia about its own middle
  feedback: >-
    The compressed concrete's moment of inertia was taken about its own middle, not about the neutral axis
    at its edge.
depth-for-fibre:
  likelihood: occasional
  title: Depth to the bars used as a distance from the axis
  feedback: The depth to the bars was used as a distance from the neutral axis.

# Shear stress and shear flow
average-shear:
  likelihood: common
  title: V/A for the shear formula
  feedback: >-
    The average shear stress, V/A, was used; the stress varies over the depth, and is VQ/I divided by the width at
    the cut.
wrong-shape-factor:
  likelihood: occasional
  title: Another shape's factor
  feedback: >-
    Another shape's factor was used; the peak shear stress is 3/2 of the average in a rectangle, 4/3 of it in a
    solid circle and twice it in a thin tube.
wrong-thickness:
  likelihood: common
  title: Wrong width at the cut
  feedback: The wrong width was used; the shear formula needs the total width of material cut at the level in question.
q-arm-to-outer-fibre:
  likelihood: occasional
  title: Q's arm taken to the outer edge
  feedback: >-
    In Q, the area's arm was measured to its far edge; it runs from the neutral axis to the area's centroid.
q-arm-to-cut:
  likelihood: occasional
  title: Q's arm taken to the cut
  feedback: >-
    In Q, the area's arm was measured to the cut; it runs from the neutral axis to the area's centroid.
q-arm-from-cut:
  likelihood: occasional
  title: Q's arm measured from the cut
  feedback: >-
    In Q, the area's arm was measured from the cut; it runs from the neutral axis to the area's centroid.
rectangle-factor:
  likelihood: occasional
  title: Rectangle's factor used
  feedback: The peak shear stress was taken as 3V/2A, which holds only for a rectangle.
q-flange-only:
  likelihood: occasional
  title: Web left out of Q
  feedback: Q counts only the flange; it needs all of the area on one side of the cut.
q-web-only:
  likelihood: occasional
  title: Flange left out of Q
  feedback: Q counts only the web; it needs all of the area on one side of the cut.
q-both-sides:
  likelihood: occasional
  title: Q counted on both sides
  feedback: Q counts the area on both sides of the neutral axis; only one side of the cut belongs in it.
q-at-neutral-axis:
  likelihood: occasional
  title: Q taken at the neutral axis
  feedback: Q was taken at the neutral axis, not at the level in question.
one-row-of-fasteners:
  likelihood: common
  title: Rows of fasteners miscounted
  feedback: The number of fasteners that share the shear flow at each spacing was miscounted.

# Design
limit-not-governing:
  likelihood: common
  title: The limit that does not govern
  feedback: The more generous of the two limits was used; both must be met, so the stricter governs.
limits-swapped:
  likelihood: occasional
  title: Allowable stresses swapped
  feedback: An allowable stress was applied to the wrong material or the wrong side of the section.

# What-if
weight-not-updated:
  likelihood: common
  title: Weight not updated
  feedback: The beam's weight was left as it was, although it changes with the section.
section-not-updated:
  likelihood: occasional
  title: Section not updated
  feedback: The section's properties were left as they were, although they change too.
fibre-not-updated:
  likelihood: common
  title: Fibre distance not updated
  feedback: The distance to the outer fibre was left as it was, although it changes too.
inertia-not-updated:
  likelihood: occasional
  title: Inertia not updated
  feedback: The moment of inertia was left as it was, although it changes too.

# Deflection, redundant supports, and bending with axial force or about both axes
span-left-in-feet:
  likelihood: common
  title: Lengths left in feet
  feedback: >-
    Lengths in feet were combined with E and I in inches. A slope needs the factor 12², and a deflection 12³.
  units: us
old-divisor-dropped:
  likelihood: occasional
  title: Divisor lost in integrating
  feedback: >-
    In integrating, each term was divided by its new power alone; it also keeps the divisor that it already had.
constant-dropped:
  likelihood: common
  title: Constant of integration dropped
  feedback: >-
    A constant of integration was taken as zero. That holds only if the slope or the deflection is zero at x = 0.
first-constant-left-out:
  likelihood: common
  title: First constant not integrated
  feedback: The first constant was not carried into the second integration, where it is multiplied by x.
bracket-term-omitted:
  likelihood: common
  title: First stretch's equation used throughout
  feedback: >-
    The equation of the first stretch was used at a support beyond it, so a load's term is missing from the condition.
negative-bracket-kept:
  likelihood: occasional
  title: Negative bracket kept
  feedback: A load's term was counted to the left of that load, where its bracket is negative and must be left out.
level-at-midspan:
  likelihood: common
  title: Slope taken as zero at midspan
  feedback: The slope was taken as zero at midspan, which holds only for symmetric loading.
level-under-load:
  likelihood: common
  title: Slope taken as zero under the load
  feedback: The slope was taken as zero under the load. The moment peaks there, but the lowest point is nearer midspan.
case-omitted:
  likelihood: occasional
  title: A load's case left out
  feedback: One load's effect was left out of the sum.
case-sense-reversed:
  likelihood: common
  title: Opposed cases added
  feedback: The cases were added as magnitudes, although they bend the beam opposite ways.
straight-part-omitted:
  likelihood: common
  title: Straight part left out
  feedback: >-
    A load's deflection was taken only as far as that load reaches. Under that load alone, the beam beyond stays straight
    but tilts, and adds the slope times its length.
slope-times-whole-length:
  likelihood: occasional
  title: Slope carried over the whole length
  feedback: A load's slope was multiplied by the distance from the support. Only the length beyond that load tilts at that slope.
whole-length-for-loaded-length:
  likelihood: common
  title: Whole length put into the formula
  feedback: The standard formula was given the whole length, as if the load reached that far.
deflection-at-wrong-point:
  likelihood: common
  title: Formula for another point
  feedback: The formula for the end of the loaded length was used at a point nearer the support.
load-lumped-for-deflection:
  likelihood: occasional
  title: Distributed load taken as a force
  feedback: The distributed load was replaced by its resultant, which bends the beam into a different curve.
midspan-formula-off-centre:
  likelihood: common
  title: Midspan formula used off centre
  feedback: A formula for the middle of the span was used, although the point or the force is not at midspan.
slope-of-other-end:
  likelihood: occasional
  title: Slope of the other end
  feedback: The slopes of the span's two ends were swapped. The end with the couple turns by ML/3EI, and the other by ML/6EI.
support-rotation-omitted:
  likelihood: common
  title: Overhang taken as built in
  feedback: The overhang was treated as a cantilever from a wall. Its support lets it turn with the span.
overhang-bending-omitted:
  likelihood: common
  title: Overhang taken as rigid
  feedback: Only the turning at the support was counted; the overhang also bends under its own load.
support-rotation-reversed:
  likelihood: occasional
  title: Overhang turned the wrong way
  feedback: The turning at the support was taken to move the overhang the wrong way.
redundant-left-out:
  likelihood: occasional
  title: Redundant left out of statics
  feedback: The other reactions were found for the released beam; the redundant acts on the real one too.
axial-stress-omitted:
  likelihood: common
  title: Axial stress left out
  feedback: Only the bending stress was counted; the force also causes a uniform stress, P/A.
axial-stress-reversed:
  likelihood: common
  title: Axial stress given the wrong sign
  feedback: The uniform stress and the bending stress were combined with the wrong relative sign.
eccentricity-from-face:
  likelihood: common
  title: Eccentricity measured from a face
  feedback: The force's arm was measured from a face of the section; it runs to the centroid.
second-moment-omitted:
  likelihood: common
  title: Bending about one axis only
  feedback: The bending about the y axis was left out.
inertias-swapped:
  likelihood: common
  title: Moments of inertia swapped
  feedback: Each moment was paired with the other axis's moment of inertia.
smallest-for-lightest:
  likelihood: common
  title: Smallest modulus taken for lightest
  feedback: The least section modulus that will do was taken. A deeper shape also does, and weighs less.
shape-falls-short:
  likelihood: occasional
  title: Nearest shape falls short
  feedback: The nearest shape that falls short was taken. A requirement is a minimum, so go up.

# Bars, and what they share with shafts
nearest-load-only:
  likelihood: common
  title: The nearest load taken for the internal one
  feedback: A segment was given only the load at its own end; it carries the sum of all the loads on one side of a cut.
load-directions-ignored:
  likelihood: occasional
  title: Opposed loads added
  feedback: Every load beyond a cut was counted as positive, although they do not all act the same way.
diameter-used-as-radius:
  likelihood: occasional
  title: Diameter put into a formula for the radius
  feedback: The diameter was put into a formula that is written for the radius.
bore-ignored:
  likelihood: occasional
  title: Tube taken as solid
  feedback: The tube was taken as solid; its bore must be taken away.
greatest-action-governs:
  likelihood: common
  title: Only the most loaded segment checked
  feedback: Only the most heavily loaded segment was checked; a thinner one has the greater stress.
thinnest-segment-governs:
  likelihood: common
  title: Only the thinnest segment checked
  feedback: Only the thinnest segment was checked; another carries so much more that its stress is greater.
deformations-added-without-sign:
  likelihood: common
  title: Deformations added without their signs
  feedback: The segments' deformations were all added, although they are not all in one sense and partly cancel.
supports-share-equally:
  likelihood: occasional
  title: Half to each fixed end
  feedback: Each support was given half of the load; the stiffer side takes more.
shared-by-length-alone:
  likelihood: common
  title: Load shared by length alone
  feedback: The load was shared by the lengths alone, as on a simple beam; that holds only if the section is the same throughout.
shared-without-lengths:
  likelihood: occasional
  title: Load shared without the lengths
  feedback: The load was shared by the sections alone, as if the two sides were equally long; a longer side is less stiff.
flexible-side-takes-more:
  likelihood: occasional
  title: The two shares swapped
  feedback: The load was shared in proportion to the flexibilities; it is shared in proportion to the stiffnesses.
gap-ignored:
  likelihood: common
  title: Gap ignored
  feedback: The gap was left out of the compatibility equation; the wall prevents only the movement beyond it.
thermal-strain-omitted:
  likelihood: common
  title: Thermal strain left out
  feedback: Only the change in length from the force was counted; the change of temperature causes one too.
elastic-strain-omitted:
  likelihood: common
  title: Elastic strain left out
  feedback: Only the free thermal expansion was counted; the force in the member changes its length too.
members-share-equally:
  likelihood: occasional
  title: Half to each member
  feedback: Each member was given half of the load; they deform alike, so each takes a share in proportion to its rigidity.
shared-by-size-alone:
  likelihood: common
  title: Load shared by section alone
  feedback: The load was shared by the cross-sections alone, as if both members had the same modulus.
shared-by-modulus-alone:
  likelihood: occasional
  title: Load shared by modulus alone
  feedback: The load was shared by the moduli alone, as if both members had the same cross-section.

# Shafts
bending-inertia-for-polar:
  likelihood: occasional
  title: I used for J
  feedback: The moment of inertia for bending was used; torsion needs the polar moment, which is twice as large.
diameter-for-outer-radius:
  likelihood: occasional
  title: Diameter used for c
  feedback: The diameter was used for c in the torsion formula; c is the outer radius.
radians-given-as-degrees:
  likelihood: common
  title: Radians given as degrees
  feedback: The angle was left in radians; multiply it by 180/π for degrees.
rpm-used-as-radians:
  likelihood: common
  title: Speed left in rpm
  feedback: The power was divided by the speed in rpm; it must be in radians a second.
revolutions-used-as-radians:
  likelihood: occasional
  title: The 2π left out of the speed
  feedback: The power was divided by the revolutions a second; each revolution is 2π radians.
radius-given-for-diameter:
  likelihood: common
  title: Radius given for the diameter
  feedback: This is the radius. The diameter is twice as large.
gear-ratio-inverted:
  likelihood: common
  title: Gear ratio inverted for torque
  feedback: The ratio of the radii was inverted; one force acts at both rims, so the larger gear has the larger torque.
torque-unchanged-by-gears:
  likelihood: occasional
  title: Torque carried across the gears unchanged
  feedback: Both shafts were given the same torque; it is the force between the teeth that is the same.

# Stress and strain at a point
compression-as-tension:
  likelihood: common
  title: Compression entered as positive
  feedback: A compressive stress was entered as positive; an arrow that pushes on a face gives a negative stress.
shear-sign-reversed:
  likelihood: common
  title: Sign of the shear stress reversed
  feedback: The given shear stress was entered with the wrong sign; it is positive if it acts along +y on the +x face.
angle-not-doubled:
  likelihood: common
  title: Angle not doubled
  feedback: The sine and cosine were taken of the element's angle; the transformation needs twice that angle.
rotation-reversed:
  likelihood: common
  title: Element turned the wrong way
  feedback: The angle was given the wrong sign; a counter-clockwise turn is positive, and a clockwise one negative.
seam-angle-for-normal:
  likelihood: common
  title: Angle of the weld used for that of its normal
  feedback: >-
    The weld's own angle was put into the transformation, which gives the normal stress parallel to the weld. The stress across it needs the angle of its normal.
difference-not-halved:
  likelihood: common
  title: Difference of the normal stresses not halved
  feedback: In the radius of Mohr's circle, the difference of the normal stresses was not halved.
normal-and-shear-added:
  likelihood: occasional
  title: Normal and shear stress added
  feedback: The shear stress was simply added to the normal stress. They act in different directions, and combine on Mohr's circle.
normal-stress-as-greatest:
  likelihood: common
  title: Stress on the cross-section taken as the greatest
  feedback: This is the stress on the cross-section. Where there is shear too, an inclined plane carries more tension.
centre-omitted:
  likelihood: occasional
  title: Centre of Mohr's circle left out
  feedback: The average normal stress was left out; a principal stress is that average plus or minus the radius of Mohr's circle.
normal-stress-as-principal:
  likelihood: occasional
  title: A given stress taken as principal
  feedback: The given normal stresses were taken as principal, which they are only if their faces carry no shear.
other-principal-plane:
  likelihood: common
  title: Direction of the other principal stress
  feedback: This is the direction of the lesser principal stress. The arctangent does not say which of the two it gives.
angle-not-halved:
  likelihood: occasional
  title: Angle on Mohr's circle not halved
  feedback: This is the angle on Mohr's circle; the element turns through half of it.
in-plane-for-absolute:
  likelihood: common
  title: In-plane shear taken as the greatest
  feedback: >-
    This is the greatest shear stress in the plane. The third principal stress is zero, and here it gives a larger
    circle.
diameter-of-circle-for-shear:
  likelihood: occasional
  title: Diameter of Mohr's circle taken as the shear
  feedback: This is the diameter of the largest Mohr's circle; the greatest shear stress is its radius.
poisson-omitted:
  likelihood: common
  title: Poisson's effect left out
  feedback: Hooke's law was used as for a bar. Here there is also a stress at right angles, which changes the strain.
poisson-sign-reversed:
  likelihood: occasional
  title: Poisson's term with the wrong sign
  feedback: The term in Poisson's ratio was given the wrong sign; a tension shortens the directions across it.
greatest-normal-stress-for-yield:
  likelihood: common
  title: Yield judged by one principal stress
  feedback: The yield stress was compared with the largest principal stress alone; this criterion depends on both.
shear-against-tensile-yield:
  likelihood: common
  title: Shear stress compared with the tensile yield stress
  feedback: The greatest shear stress was compared with the whole yield stress; by Tresca, yield comes at half of it.
von-mises-product-sign:
  likelihood: common
  title: Sign of von Mises' product term
  feedback: In von Mises' stress, the product of the two principal stresses was given the wrong sign.
other-yield-criterion:
  likelihood: occasional
  title: The other yield criterion
  feedback: This comes from the other of the two criteria, Tresca's and von Mises'.

# Pressure vessels
hoop-and-axial-swapped:
  likelihood: common
  title: Hoop and axial stresses swapped
  feedback: The formulas for the hoop and axial stresses were swapped; in a cylinder the hoop stress is the greater.
vessel-diameter-for-radius:
  likelihood: common
  title: Vessel's diameter used as its radius
  feedback: The vessel's diameter was put into a formula that needs its radius.

# Combined loading
bending-inertia-in-torsion:
  likelihood: common
  title: I used for J
  feedback: The torsion formula was used with I; it needs the polar moment J, which is twice as large.
top-taken-as-compressed:
  likelihood: occasional
  title: Top taken as compressed
  feedback: The bending stress at the top was taken as compressive. A downward force on a cantilever stretches its top.
lever-arms-swapped:
  likelihood: common
  title: Arms of the moment and the torque swapped
  feedback: The two lever arms were swapped. The distance along the member bends it, and the offset from its axis twists it.

# Columns
effective-length-ignored:
  likelihood: common
  title: End conditions ignored
  feedback: The column's own length was used in Euler's formula, as if both ends were pinned. These supports need KL.
effective-length-inverted:
  likelihood: rare
  title: Length divided by K
  feedback: The length was divided by K. The effective length is KL, which is shorter for stiffer supports.
effective-length-of-other-ends:
  likelihood: occasional
  title: K of other supports
  feedback: The factor K of other supports was used. With one end fixed, it is 2 if the other is free, 0.7 if pinned and 0.5 if fixed.
euler-factor-not-squared:
  likelihood: occasional
  title: K not squared
  feedback: Only the length was squared in Euler's formula. The whole of KL is squared.
euler-pi-not-squared:
  likelihood: occasional
  title: Pi not squared
  feedback: The π in Euler's formula was not squared.
polar-moment-for-buckling:
  likelihood: common
  title: Polar moment used for buckling
  feedback: The polar moment J was used. A column buckles by bending, which needs I, half of J.
buckled-about-strong-axis:
  likelihood: common
  title: Buckled about the strong axis
  feedback: The greater moment of inertia was used. The column bends the easier way, about the axis of the smaller one.
inertia-of-other-axis:
  likelihood: occasional
  title: Inertia about the other axis
  feedback: The effective length for one axis was put with the moment of inertia about the other.
brace-ignored:
  likelihood: common
  title: Bracing ignored
  feedback: The whole length was used in the braced plane. There the column buckles between the braced points.
brace-counted-in-both-planes:
  likelihood: common
  title: Bracing counted in the wrong plane
  feedback: The braced length was used for bending in the plane in which the bracing does not hold the column.
greater-critical-load:
  likelihood: occasional
  title: The greater critical load taken
  feedback: The greater of the two Euler loads was used. The column has already buckled at the smaller.
yield-not-checked:
  likelihood: common
  title: Yield not checked
  feedback: This is Euler's load. Its stress is above the yield stress. The column yields before it can buckle.
buckling-not-checked:
  likelihood: common
  title: Buckling not checked
  feedback: This is the load that yields the section. The column is slender, and buckles before that.
buckling-factor-omitted:
  likelihood: common
  title: Factor of safety left out
  feedback: This is the critical load itself. It was not divided by the factor of safety.
buckling-factor-multiplied:
  likelihood: occasional
  title: Multiplied by the factor of safety
  feedback: The critical load was multiplied by the factor of safety. The allowable load is less than the critical one.
