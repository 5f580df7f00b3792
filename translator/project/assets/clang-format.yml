# This is the layout that the sources were written in.
BasedOnStyle: Google
Standard: c++17
ColumnLimit: 100
IndentWidth: 4
IndentCaseLabels: false
AccessModifierOffset: -4
AllowShortCaseLabelsOnASingleLine: true
AllowShortIfStatementsOnASingleLine: WithoutElse
DerivePointerAlignment: false
ReflowComments: false
SortIncludes: Never
SortUsingDeclarations: false
