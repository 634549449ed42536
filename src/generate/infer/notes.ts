/** The comments on guesses that a person should check. None holds text from the samples. */
export const NOTES = {
  onlyNull: "Seen only as null.",
  onlyEmpty: "Seen only empty.",
  noZone: "Times with no zone are read as UTC. Set timeZone if they are local.",
  daysAmongTimes: "Days with no time are read as midnight UTC.",
  finerTime: "Times are cut to milliseconds.",
  mixedEpochs: "Looks like epoch times, but in more than one unit.",
  fewMembers: "An enum from few samples.",
  fewOptions: "A union from few samples.",
  oneRow: "A tuple from one sample.",
} as const;
