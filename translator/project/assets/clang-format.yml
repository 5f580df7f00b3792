# This is the layout that the sources were written in. Their lines end by column 100, but a limit
# here would make clang-format break every long formula anew.
BasedOnStyle: Google
Standard: c++17
ColumnLimit: 0
AlwaysBreakBeforeMultilineStrings: false
IndentWidth: 4
IndentCaseLabels: false
AccessModifierOffset: -4
AllowShortCaseLabelsOnASingleLine: true
AllowShortIfStatementsOnASingleLine: WithoutElse
DerivePointerAlignment: false
ReflowComments: false
SortIncludes: Never
SortUsingDeclarations: false
