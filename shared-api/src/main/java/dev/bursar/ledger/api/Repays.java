package dev.bursar.ledger.api;

/** An event that gives back what a party owes or should not have had. Neither a debt nor a suspension stops its postings. */
public interface Repays extends MovesMoney {}
