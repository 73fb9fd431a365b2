(** A point that is visited has a first find, so it is enough to bound the cost of any visit. *)
From Polyevac Require Import Plane Finite.

Definition evacuates agents position (exits : point -> Prop) (y : R) : Prop :=
  forall V, exits V -> exists T, visited agents position V T /\ costs_at_most agents position V T y.

Definition bounds_any_visit agents from exits (bound : R) : Prop :=
  forall position y, keeps_speeds agents position -> starts agents position from ->
    evacuates agents position exits y -> bound <= y.

Section FirstFind.
  Variable agents : team.
  Hypothesis speeds_positive : forall i, (i <= servants agents)%nat -> 0 < speed agents i.

  Lemma first_find_exists position V t :
    keeps_speeds agents position -> visited agents position V t -> exists T, first_find agents position V T.
  Proof.
    intros K Visit. set (early T := forall t, visited agents position V t -> T <= t).
    assert (Zero : early 0) by now intros ? [].
    destruct (completeness early) as (T & Upper & Least); [exists t; intros x X; auto | eauto |].
    assert (Early : early T) by (intros s S; apply Least; intros x X; auto).
    apply Upper in Zero. exists T. split; trivial. split; trivial.
    (* Nobody is at V before the nearest agent can be, and so that agent is there at T. *)
    set (need i := distance (position i T) V / speed agents i).
    destruct (least_in need (seq 0 (S (servants agents)))) as (i & I%in_seq & Nearest); [easy|].
    assert (Need : forall j, (j <= servants agents)%nat ->
                     0 < speed agents j /\ distance (position j T) V = speed agents j * need j).
    { intros j J%speeds_positive. split; trivial. unfold need. field. lra. }
    assert (T + need i <= T).
    { apply Upper. intros s S. pose proof (Early s S). destruct S as (_ & j & J & At).
      specialize (K j T s J ltac:(lra)). rewrite At in K. destruct (Need j J).
      specialize (Nearest j ltac:(apply in_seq; lia)). nra. }
    exists i. split; [lia|]. apply distance_zero. destruct (Need i); [lia | nra].
  Qed.

  Lemma bounds_first_finds from exits bound :
    bounds_any_visit agents from exits bound -> lower_bound agents from exits bound.
  Proof.
    intros B position y K S Visits Costs. apply (B position y K S). intros V E.
    destruct (Visits V E) as [t Visit]. destruct (first_find_exists position V t K Visit) as [T First].
    exists T. split; [apply First | auto].
  Qed.
End FirstFind.
