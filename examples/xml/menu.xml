<!-- A template is a function. Whatever it is given is escaped on the way out. -->
let dish = \name : string. \price : int.
  <dish price="{price}" note="ask for &quot;{name}&quot;">{name}</dish>
in
write <menu xml:lang="en">
  {dish "Fish & chips" 12}
  {dish "Soup <hot>" (2 * 3)}
  <closed day="Monday"/>
</menu>
