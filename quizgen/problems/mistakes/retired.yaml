# Mistakes that the bundled problems no longer make. Users' files may still name them.
triangle-halved-twice:
  title: Triangle's half applied twice
  feedback: The average intensity of a triangular load was halved again; the half belongs with the peak.
load-over-whole-length:
  title: Load spread over the whole beam
  feedback: A distributed load's intensity was multiplied by the whole beam's length; it covers only part of it.
reaction-arm-short:
  title: Reaction's arm too short
  feedback: >-
    The reaction's arm was measured to a load; it runs to the support about which moments are taken.
triangle-shares:
  title: Triangle's thirds used
  feedback: The thirds that belong to a triangular load were used for a uniform one.
couple-arm-to-support:
  title: Couple divided by the wrong length
  feedback: >-
    The couple was divided by its distance from a support; the reactions balance it over the whole span.
couple-shared:
  title: Couple shared between the supports
  feedback: Each support was given half of the couple; the two reactions together form the opposing couple.
treated-as-simply-supported:
  title: Fixed end treated as a pin
  feedback: The wall was treated as a pin; it also exerts a moment, which changes how the load is shared.
prop-takes-wall-share:
  title: Prop given the wall's share
  feedback: The prop was given the share of the load that goes to the fixed end.
fixed-end-moment:
  title: Fixed-end formula used
  feedback: A formula for a beam that is fixed at both ends was used, and this one is not.
half-span-for-span:
  title: Half the span used
  feedback: Half of the length was put into a formula that needs the whole length.
uniform-part-only:
  title: Triangular part left out
  feedback: Only the uniform part of the load was used.
half-load-for-shear:
  title: Shear halved
  feedback: The shear force was halved, as if another support shared the load.
triangle-inertia:
  title: Triangle's formula used
  feedback: A triangle's moment of inertia, with 36 below the line, was used for a rectangle.
centroid-as-triangle:
  title: Triangle's centroid used
  feedback: The centroid was put at a third of the depth, as for a triangle.
centroid-at-top-edge:
  title: Heights taken to the parts' top edges
  feedback: Each part's height was measured to its top edge, not to its centroid.
hole-added:
  title: Hole added
  feedback: The hole was added to the section; it must be subtracted.
square-for-circle:
  title: Circle treated as a square
  feedback: A rectangle's formula was used for a round section.
area-as-triangle:
  title: Trapezoid treated as a triangle
  feedback: The area was found as for a triangle, from one width only.
width-for-c:
  title: Width used for c
  feedback: Half of the width was used as the distance to the outer fibre; it is measured along the depth.
layer-middle-for-outer:
  title: Middle of the layer used
  feedback: >-
    The stress was found at the middle of a layer; it is greatest at the face furthest from the neutral
    axis.
average-stress-for-peak:
  title: Average stress used
  feedback: The average stress over half of the section was taken for the peak, which is twice as large.
least-stress-for-average:
  title: Least stress used for the force
  feedback: >-
    The force was found from the least stress on the part; it needs the average, which acts at the part's
    centroid.
whole-area-for-part:
  title: Whole area used
  feedback: The area of the whole section was used in place of the part's.
ratio-on-wrong-material:
  title: Ratio applied to the wrong material
  feedback: The modular ratio was applied to the stress in a material that it does not belong to.
shape-factor-inverted:
  title: Shape factor inverted
  feedback: The ratio of peak to average shear stress was inverted; the peak is the greater.
q-arm-full-depth:
  title: Q's arm taken between the flanges
  feedback: >-
    In Q, the flange's arm was measured to the other flange; it runs only to the neutral axis.
limits-added:
  title: Limits added
  feedback: The results of the two limits were added; the stricter one alone governs.
moment-not-updated:
  title: Moment not updated
  feedback: The bending moment changes too; it was left as it was.
