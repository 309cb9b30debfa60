import { expect, test } from "vitest";
import { TokenLedger } from "./token-ledger.ts";

function ledgerOver(aliveAtRouter) {
  const events = [];
  const ledger = new TokenLedger(
    (token, alive) => events.push(`${alive ? "+" : "-"}${token}`),
    (token) => aliveAtRouter.includes(token) && ledger.announce(token),
  );
  return { ledger, events };
}

test("a removal that overtakes its announcement leaves no ghost", () => {
  const { ledger, events } = ledgerOver([]);
  ledger.remove("a");
  ledger.announce("a");
  expect(events).toEqual([]);
});

test("doubled events count once, and do not hide a token that comes back", () => {
  const { ledger, events } = ledgerOver(["a"]);
  for (const step of ["announce", "announce", "remove", "remove", "announce"]) ledger[step]("a");
  expect(events).toEqual(["+a", "-a", "+a"]);
});
