// A path that is not valid. In each, ‸ stands where the error must point.
function refused(marked, words) {
  const says = new RegExp(`at character ${marked.indexOf("‸") + 1}: .*${words.source}`);
  return [
    `the path ${marked.slice(0, 40)}`,
    "json",
    "[]",
    { error: "option", says },
    { path: marked.replace("‸", "") },
  ];
}

export default [
  refused("a‸[?@.b", /this bracket.*not closed/),
  refused("a[?@.b == ‸'x]", /this quote is not closed/),
  refused("a[1:2:3‸:4]", /":" is not expected here/),
  refused("a[‸name]", /"name" is not expected here/),
  refused("[?@.a == true‸+1]", /"\+" is not expected here/),
  refused("[?@.a &&‸]", /end of expression/),
  refused("[?@ == '‸\\u12']", /incomplete escape sequence\.$/),
  refused("[?‸@.* == 1]", /must be a single value/),
  refused("[?count(‸1) == 1]", /must be a path/),

  // As other tools spell it.
  refused("Tags[?‸Key=='Name'].Value", /write @\.Key for a property, or 'Key' for a string/),
  refused("[?@.state == ‸running]", /@\.running/),
  refused("[?‸userId == 1]", /@\.userId/),
  refused("[?@.n == ‸`1`]", /quotes/),
  refused("items[?@.id ‸= 1]", /write == to compare/),
  refused("[?(@.id ‸=== 1)]", /write == for ===/),
  refused("[?@.id ‸=> 1]", /write >= for =>/),
  refused("[?@.id ‸<> 1]", /write !=/),
  refused("[?(@.a ‸=~ /x/)]", /match or search/),
  refused("[?@.a ‸and @.b]", /write &&/),
  refused("[?‸not @.a]", /write &&/),
  refused("[?@.a ‸in ['x']]", /in is no operator/),
  refused("[?@.a == ‸[]]", /use length/),
  refused("[?@.a == ‸True]", /true, false and null/),
  refused("[?@.‸$ref]", /write this key as \['\$ref'\]/),
  refused("a[‸(@.length-1)]", /\[-1\] for the last/),

  // The parser lets these pass.
  refused("[?!‸@.a == 1]", /put it in parentheses/),
  refused("[?1 < @.a ‸< 3]", /join two comparisons/),
  refused("[?‸length(@) && @.a]", /must be compared/),
  refused("[?@ == ‸-010]", /invalid number/),
  refused("[‸1:2 3]", /with a comma/),

  // The limits.
  refused(`${"a.".repeat(5000)}‸a`, /10,000 characters/),
  refused(`[?${"(".repeat(99)}‸(@${")".repeat(100)}]`, /100 levels/),
  refused(`[?@${"&&@".repeat(1000)}‸&&@]`, /1,000 operators/),
  refused(`[?${"! ".repeat(1000)}‸${"! ".repeat(3000)}@]`, /1,000 operators/),
];
