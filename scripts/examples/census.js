/** The US Census Bureau's regions and their divisions, with each state's postal and FIPS code. */
const DIVISIONS = [
  ["Northeast", "New England", "CT09 ME23 MA25 NH33 RI44 VT50"],
  ["Northeast", "Middle Atlantic", "NJ34 NY36 PA42"],
  ["Midwest", "East North Central", "IL17 IN18 MI26 OH39 WI55"],
  ["Midwest", "West North Central", "IA19 KS20 MN27 MO29 NE31 ND38 SD46"],
  ["South", "South Atlantic", "DE10 DC11 FL12 GA13 MD24 NC37 SC45 VA51 WV54"],
  ["South", "East South Central", "AL01 KY21 MS28 TN47"],
  ["South", "West South Central", "AR05 LA22 OK40 TX48"],
  ["West", "Mountain", "AZ04 CO08 ID16 MT30 NV32 NM35 UT49 WY56"],
  ["West", "Pacific", "AK02 CA06 HI15 OR41 WA53"],
  // The Bureau leaves these out.
  ["Territories", "Territories", "PR72 VI78"],
];

export const STATES = DIVISIONS.flatMap(([region, division, codes]) =>
  codes
    .split(" ")
    .map((code) => ({ postal: code.slice(0, 2), fips: code.slice(2), region, division })),
);
