// Transforms each text that texts.json lists, and prints its plans, its warnings or its error as JSON.
import { readFileSync } from 'node:fs';
import { transform } from 'argclass/build';

function outcomeOf({ path = 'main.ts', text }) {
  try {
    const { code = '', warnings = [] } = transform(text, path) ?? {};
    // A plan is JSON in a string literal.
    const plans = [...code.matchAll(/_declare\(\w+, ('(?:[^'\\]|\\.)*')/g)].map(([, literal]) => (0, eval)(literal));
    return {
      steps: plans.flatMap((plan) => JSON.parse(plan)),
      warnings: warnings.map(({ line, column, message }) => `${line}:${column}: ${message}`),
    };
  } catch (error) {
    if (error.name !== 'BuildError') throw error;
    return { steps: [], warnings: [], error: error.message };
  }
}

console.log(JSON.stringify(JSON.parse(readFileSync('texts.json', 'utf8')).map(outcomeOf)));
