// The grammar of a code block, in every language. It yields the trees of tree.ts.
//
// The input has one character per token (see scripts/grammar.mjs). So a literal below is one token, named by its
// English spelling, an offset is a token's index, and the furthest failure is the first token that cannot continue.
//
// One token always decides between alternatives. Where backtracking would let an outer construct read the same
// tokens again, which takes exponential time or changes the meaning, `Stuck` ends the parse instead.

{
  const build = options.builder;

  /** Gives a node the range of the tokens that the current rule has read. */
  function located(node) {
    return build.locate(node, peg$savedPos, peg$currPos);
  }
}

// Start rules. After an error, reading resumes inside the item that was open.

Block         = items:Items                 { return { members: [], items }; }
InStructure   = members:Field* items:Items  { return { members, items }; }
InEnumeration = members:Case* items:Items   { return { members, items }; }
InScope       = members:Member* items:Items { return { members, items }; }
InScopeUse    = members:Clause* items:Items { return { members, items }; }

Items = items:Item* dangling:Attributes ("<end>" / Stuck) { build.endBlock(dangling); return items; }

/** It throws. The final dot only shows peggy that it cannot be repeated for ever. */
Stuck = &{ return build.giveUp(peg$maxFailPos, peg$maxFailExpected); } .

// Names and attributes

Word        = "<name>"        { return build.name(offset()); }
Capitalized = "<capitalized>" { return build.name(offset()); }

Name
  = "<name>" { return build.declarableName(offset()); }
  / "sum"    { return build.name(offset()); }

AttributedName = attributes:Attributes name:Name { return build.annotate(attributes, name); }

Qualified = Capitalized|1.., "."|

/** A dot after a capitalized name always continues the path. */
WholePath = @Qualified ("." Stuck)?

Attributes = Attribute*

Attribute
  = "#[" path:Word|1.., "."| value:("=" @(String / Expression))? ("]" / Stuck)
    { return build.attribute(located({ path, value: value ?? undefined, isDocComment: false })); }
  / "<doc-comment>" { return build.docComment(offset()); }

String = "<string>" { return build.string(offset()); }

/** Stands for the token before it. */
Token = &{ return true; } { return build.token(offset() - 1); }

// Types

AttributedType = attributes:Attributes type:Type { return build.annotate(attributes, type); }

Type
  = PrimitiveType
  / "list of" of:AttributedType     { return located({ kind: "list", of, attributes: [] }); }
  / "optional of" of:AttributedType { return located({ kind: "optional", of, attributes: [] }); }
  / "(" members:AttributedType|1.., ","| ")"
    { return located(members.length === 1 ? members[0] : { kind: "tuple", members, attributes: [] }); }

PrimitiveType
  = name:Word      { return build.builtinType(name); }
  / path:WholePath { return located({ kind: "named", path, attributes: [] }); }
  / "date"         { return located({ kind: "primitive", primitive: "date", attributes: [] }); }
  / "anything" variable:("of" "type" @Name)?
    { return located({ kind: "anything", variable: variable ?? undefined, attributes: [] }); }

Parameters = "depends on" list:(ParameterList / "(" @ParameterList ")") { return located({ list }); }

ParameterList = (attributes:Attributes parameter:Parameter { return build.annotate(attributes, parameter); })|1.., ","|

Parameter = name:Name "content" type:AttributedType { return located({ name, type, attributes: [] }); }

// Items

Item = attributes:Attributes item:(Declaration / ScopeUse) { return build.annotate(attributes, item); }

Declaration = "declaration" item:Declared { return located(item); }

Declared
  = "structure" attributes:Attributes name:Capitalized ":" fields:Field*
    { return { kind: "structure", name, fields, attributes }; }
  / "enumeration" name:Capitalized ":" cases:Case* { return { kind: "enumeration", name, cases, attributes: [] }; }
  / "scope" name:Capitalized ":" members:Member*   { return { kind: "scope", name, members, attributes: [] }; }
  / "type" name:Capitalized ":" "external"         { return { kind: "external", name, attributes: [] }; }
  / name:Name "content" type:Type parameters:Parameters? body:("equals" @Expression)?
    { return { kind: "toplevel", name, type, parameters: parameters ?? undefined, body: body ?? undefined, attributes: [] }; }

ScopeUse = "scope" name:Capitalized condition:("under condition" @Expression)? ":" clauses:Clause*
  { return located({ kind: "scope-use", name, condition: condition ?? undefined, clauses, attributes: [] }); }

Field = attributes:Attributes field:BareField { return build.annotate(attributes, field); }

BareField
  = "data" name:Name "content" type:AttributedType parameters:Parameters?
    { return located({ kind: "field", name, type, parameters: parameters ?? undefined, attributes: [] }); }
  / "condition" name:Name parameters:Parameters?
    { return located({ kind: "field", name, type: undefined, parameters: parameters ?? undefined, attributes: [] }); }

Case = attributes:Attributes bare:BareCase { return build.annotate(attributes, bare); }

BareCase = "--" name:Capitalized content:("content" @AttributedType)?
  { return located({ kind: "case", name, content: content ?? undefined, attributes: [] }); }

Member = attributes:Attributes member:BareMember { return build.annotate(attributes, member); }

BareMember
  = input:(("input" / "context" / "internal") @Token)? output:("output" @Token)? name:Name rest:MemberRest
    { return located(build.member(input, output, name, rest)); }

MemberRest
  = type:("content" @Type / "condition" { return null; }) parameters:Parameters? states:("state" @Name)*
    { return { type: type ?? undefined, parameters: parameters ?? undefined, states }; }
  / "scope" scope:WholePath { return { scope }; }

// Clauses

Clause = attributes:Attributes clause:BareClause { return build.annotate(attributes, clause); }

BareClause
  = label:("label" @Name)? exception:Exception? rest:(Definition / Rule)
    { return located({ kind: "definition", label: label ?? undefined, exception: exception ?? undefined, ...rest }); }
  / "assertion" condition:Expression { return located({ kind: "assertion", condition, attributes: [] }); }
  / "date" word:Word direction:(("up" / "down") @Token) { return located(build.dateRounding(word, direction)); }

Exception = "exception" label:Name? { return located({ label: label ?? undefined }); }

Definition = "definition" target:Target formals:Formals? state:State? condition:Guard? "equals" consequence:Expression
  { return build.definition(false, target, formals, state, condition, consequence); }

/** Catala reads attributes after `rule`, but never examines them. */
Rule
  = "rule" Attributes target:Target formals:(Attributes @Formals)? state:State? condition:Guard? consequence:Fulfilled
  { return build.definition(true, target, formals, state, condition, consequence); }

Target  = Word|1.., "."|
Formals = "of" @Name|1.., ","|
State   = "state" @Name
Guard   = "under condition" @Expression "consequence"

Fulfilled
  = not:"not"? "fulfilled" { return located({ kind: "literal", literal: { type: "boolean", value: not === null } }); }
  / Unreadable

// Expressions. The infix operators are read in a row, and grouped by precedence in operations.ts.

Expression = attributes:Attributes first:Suffixed rest:Operation*
  { return build.attributed(attributes, build.operations(first, rest)); }

Operation = Infix operator:Token attributes:Attributes operand:Suffixed { return { operator, attributes, operand }; }

Infix = "and" / "or" / "xor" / "=" / "!=" / "<" / "<=" / ">" / ">=" / "+" / "-" / "++" / "*" / "/"

/** An expression without infix operators. */
Argument = attributes:Attributes operand:Suffixed { return build.attributed(attributes, operand); }

/** An expression without infix operators or applications. */
Atom = attributes:Attributes operand:Operand suffixes:Access*
  { return build.attributed(attributes, build.suffixed(operand, suffixes)); }

Suffixed = operand:Operand suffixes:Suffix* { return build.suffixed(operand, suffixes); }

Suffix
  = Access
  / "of" list:Argument|1.., ","|
    { return located({ apply: (callee) => ({ kind: "application", callee, arguments: list }) }); }
  / "contains" sign:Token right:Argument { return located({ apply: (left) => build.binary(sign, left, right) }); }
  / "with pattern" pattern:Pattern { return located({ apply: (operand) => ({ kind: "pattern-test", operand, pattern }) }); }
  / "but replace" fields:Fields    { return located({ apply: (base) => ({ kind: "replace", base, fields }) }); }

Access = "." apply:Accessed { return located({ apply }); }

Accessed
  = structure:(@Capitalized ".")* name:Name { return (operand) => ({ kind: "field", operand, structure, name }); }
  / "<integer>" index:Token                 { return (operand) => build.tupleMember(operand, index); }

Operand = Variable / Literal / Capital / Bracketed / Prefixed / Conditional / Local / Match / ListOperation / Unreadable / Stuck

Variable = name:Word state:("state" attributes:Attributes word:Word { return build.annotate(attributes, word); })?
  { return located(build.variable(name, state ?? undefined)); }

Literal
  = ("<integer>" / "<decimal>") number:Token unit:(("%" / "year" / "month" / "day") @Token)?
    { return build.literal(number, unit ?? undefined); }
  / ("<money>" / "<date>" / "true" / "false") token:Token { return build.literal(token, undefined); }

Capital = path:Qualified form:AfterPath { return located(form(path)); }

AfterPath
  = "." name:(@Name / Stuck) { return (modules) => ({ kind: "name", modules, name, state: undefined }); }
  / fields:Fields            { return (path) => ({ kind: "structure", path, fields }); }
  / content:("content" @Atom)? { return (path) => ({ kind: "constructor", path, content: content ?? undefined }); }

Bracketed
  = "(" members:Expression|1.., ","| ")"
    { return members.length === 1 ? build.parenthesized(members[0], located({})) : located({ kind: "tuple", members }); }
  / "[" members:ListMember* "]" { return located({ kind: "list", members }); }

/** A lookahead leaves no expectation behind, so the last "]" is there to tell recovery that one was wanted. */
ListMember = !"]" @Expression (";" / &"]" / "]" / Stuck)

Prefixed
  = ("not" / "-") sign:Token operand:Atom { return located(build.unary(sign, operand)); }
  / "output" "of" path:WholePath inputs:("with" @("{" @Initializer* "}" / Stuck))?
    { return located({ kind: "scope-call", path, inputs: inputs ?? [] }); }

/** A chain of `else if` or of `let` is a loop, so that its length costs no stack. */
Conditional = links:Branch+ last:Expression { return build.chain(links, "otherwise", last); }
Local       = links:Binding+ last:Expression { return build.chain(links, "body", last); }

Branch = "if" condition:Expression "then" then:Expression "else" { return located({ kind: "if", condition, then }); }

Binding
  = "let" binder:Binder "equals" value:Expression "in" { return located({ kind: "let", binder, value }); }
  / "assertion" keyword:Token condition:Expression "in"
    { return located({ kind: "assert", keyword: build.range(keyword), condition }); }

Match = "match" scrutinee:Expression "with pattern" arms:Arm+ { return located(build.match(scrutinee, arms)); }

Arm = "--" pattern:(Pattern / "anything" { return null; } / Stuck) (":" / Stuck) body:Expression
  { return located({ pattern: pattern ?? undefined, body }); }

Pattern = path:WholePath binder:("content" @Binder)? { return located({ path, binder: binder ?? undefined }); }

Binder
  = name:AttributedName { return [name]; }
  / "(" @AttributedName|1.., ","| ")"

Fields      = "{" @(@Initializer+ "}" / Stuck)
Initializer = "--" name:Name ":" value:Expression { return { name, value }; }

ListOperation
  = "exists" over:Over predicate:SuchThat               { return located({ kind: "exists", over, predicate }); }
  / "for" "all" over:Over "we have" predicate:Expression { return located({ kind: "for-all", over, predicate }); }
  / "list of" over:Over predicate:SuchThat              { return located({ kind: "filter", over, predicate }); }
  / "map each" over:Over filter:SuchThat? "to" body:Expression
    { return located({ kind: "map", over, filter: filter ?? undefined, body }); }
  / "combine" "all" over:Over "in" accumulator:Binder "initially" initial:Expression "with" body:Expression
    { return located({ kind: "combine", over, accumulator, initial, body }); }
  / "content" first:Token "of" over:Over key:SuchThat best:("is" @Extremum @Fallback?)?
    {
      if (!best) return located({ kind: "find", over, predicate: key });
      return located(build.extremum(first, best[0], over.list, { binder: over.binder, key }, best[1]));
    }
  / which:Extremum "of" list:Argument fallback:Fallback?
    { return located(build.extremum(which, which, list, undefined, fallback)); }
  / "sort" first:Token sorted:Sorted          { return located({ kind: "sort", keyword: build.range(first), ...sorted }); }
  / "sum" type:PrimitiveType "of" list:Argument { return located({ kind: "sum", type, list }); }

Sorted
  = "all" over:Over order:Order "of" keys:Argument|1.., "and then"|
    { return { order, list: over.list, by: { binder: over.binder, keys } }; }
  / list:Expression order:Order { return { order, list, by: undefined }; }

Over     = binder:Binder "among" list:Expression { return { binder, list }; }
SuchThat = "such" "that" @Expression
Extremum = ("maximum" / "minimum") @Token
Fallback = "or if list empty" "then" @Argument

Order
  = "in increasing order" { return "increasing"; }
  / "in decreasing order" { return "decreasing"; }

/** Recovery puts this token in the place of text that it could not read. */
Unreadable = "<unreadable>" { return build.unreadable(offset()); }
