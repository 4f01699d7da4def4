;globalThis['judge.offer'](
  () => {{function}},
  () => module.exports.{{function}},
  () => Solution.{{function}}.bind(Solution),
  () => ((solution) => solution.{{function}}.bind(solution))(new Solution()),
);
