;globalThis['judge.offer'](
  [() => {{function}}, () => module.exports.{{function}}],
  [() => Solution, {{owners}}],
);
