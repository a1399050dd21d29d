<!-- SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception -->
<doxygenlayout version="1.0">
  <navindex>
    <tab type="mainpage" visible="yes" title="Start"/>
    <tab type="modules" visible="yes" title="Reference"
         intro="The public names, by header. In the examples, stdx is std::experimental, and &quot;engine&quot; or &quot;g&quot; is any engine."/>
    <tab type="namespacelist" visible="yes" title="Namespaces"/>
    <tab type="classindex" visible="yes" title="Classes"/>
    <tab type="pages" visible="yes" title="Manual"/>
  </navindex>
  <class>
    <includes visible="yes"/>
    <detaileddescription title="Description"/>
    <memberdecl>
      <publictypes title="Types"/>
      <publicmethods title="Members"/>
      <publicstaticmethods title="Static members"/>
      <publicstaticattributes title="Constants"/>
      <friends title="Operators"/>
    </memberdecl>
    <memberdef>
      <typedefs title="Types in detail"/>
      <constructors title="Constructors in detail"/>
      <functions title="Members in detail"/>
      <related title="Operators in detail"/>
      <variables title="Constants in detail"/>
    </memberdef>
  </class>
  <group>
    <detaileddescription title="Description"/>
    <memberdecl>
      <nestedgroups visible="yes" title="Algorithms"/>
      <classes visible="yes" title="Classes"/>
      <typedefs title="Predefined engines"/>
      <enums title="Enumerations"/>
      <functions title="Functions"/>
      <defines title="Macros"/>
    </memberdecl>
    <memberdef>
      <typedefs title="Predefined engines in detail"/>
      <enums title="Enumerations in detail"/>
      <functions title="Functions in detail"/>
      <defines title="Macros in detail"/>
    </memberdef>
  </group>
</doxygenlayout>
